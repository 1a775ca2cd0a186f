/**
 * @param {string} text
 * @param {"success" | "error"} [kind]
 */
export function toast(text, kind = "success") {
  const note = Object.assign(document.createElement("p"), { className: `toast ${kind}`, textContent: text });
  /** @type {HTMLElement} */ (document.getElementById("toasts")).append(note);
  setTimeout(() => note.remove(), kind === "success" ? 4000 : 10_000);
}

/**
 * Runs an action, and shows its failure in place of throwing it. An earlier failure goes, since it would read as this one's.
 * @param {() => unknown} action
 */
export async function reporting(action) {
  document.querySelectorAll(".toast.error").forEach((note) => note.remove());
  try {
    return await action();
  } catch (failure) {
    toast(failure.message, "error");
    return undefined;
  }
}
