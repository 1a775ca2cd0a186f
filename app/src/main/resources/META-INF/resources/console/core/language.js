const SPOKEN = ["en", "de", "zh"];

/** The language of the labels. The service is asked for the same one, so that no sentence mixes two. */
export const language = navigator.languages.map((tag) => tag.split("-")[0]).find((one) => SPOKEN.includes(one)) ?? "en";

/** Numbers and dates follow the browser, also where its language has no labels. */
export const locale = navigator.language;

/** @type {Map<string, string>} */
const texts = new Map(
  language === "en" ? [] : Object.entries(await (await fetch(`/console/languages/${language}.json`)).json()),
);

document.documentElement.lang = language;

/**
 * The English text in the user's language, with `{0}`, `{1}` and so on filled in.
 * @param {string} english
 * @param {...(string | number | undefined)} values
 */
export function t(english, ...values) {
  return (texts.get(english) ?? english).replace(
    /\{(\d)}/g,
    (all, index) => /** @type {string} */ (values[index] ?? all),
  );
}
