const KEY = "forecheck.theme";

/** The system's choice holds until the user makes one. */
export function applyTheme() {
  document.documentElement.dataset.theme = localStorage.getItem(KEY) ?? "system";
  dispatchEvent(new Event("theme"));
}

export function switchTheme() {
  const current = localStorage.getItem(KEY) ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
  localStorage.setItem(KEY, current === "dark" ? "light" : "dark");
  applyTheme();
}
