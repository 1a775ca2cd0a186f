import { html } from "../core/lit.js";
import { icon } from "../parts/icons.js";

/**
 * A place to drop or choose one file. It accepts any name, because the service tells a file's format by its content.
 * @param {{ name: string, file?: File, invitation: string, take: (file: File) => void }} props
 */
export function fileDrop({ name, file, invitation, take }) {
  return html`<label
    class="drop ${file ? "filled" : ""}"
    @dragover=${(event) => event.preventDefault()}
    @drop=${(event) => {
      event.preventDefault();
      const [dropped] = event.dataTransfer.files;
      if (dropped && event.currentTarget.control.matches(":enabled")) take(dropped);
    }}
  >
    ${icon(file ? "check" : "import")}<span>${file ? file.name : invitation}</span>
    <input
      class="unseen"
      type="file"
      name=${name}
      @change=${({ target: input }) => {
        if (input.files[0]) take(input.files[0]);
        input.value = "";
      }}
  /></label>`;
}
