const browser = `AbortController Event FormData HTMLElement ResizeObserver TextDecoderStream URL URLSearchParams
  addEventListener clearInterval clearTimeout crypto customElements dispatchEvent document fetch getComputedStyle getSelection history
  localStorage location matchMedia navigator queueMicrotask removeEventListener requestAnimationFrame scrollTo sessionStorage
  setInterval setTimeout structuredClone window`;
const errors = `no-undef no-unused-vars no-unused-private-class-members no-shadow no-var prefer-const no-unreachable
  no-dupe-keys no-dupe-class-members no-fallthrough no-eval no-implied-eval no-new-func no-console`;

export default [
  {
    languageOptions: { globals: Object.fromEntries(browser.split(/\s+/).map((name) => [name, "readonly"])) },
    rules: {
      ...Object.fromEntries(errors.split(/\s+/).map((rule) => [rule, "error"])),
      eqeqeq: ["error", "smart"],
      "max-lines": ["error", 300],
      // Users' text must stay text.
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property })),
      ],
    },
  },
  { files: ["app/src/test/js/**/*.mjs"], languageOptions: { globals: { Response: "readonly" } } },
];
