/**
 * Runs the action once calls have paused.
 * @template {unknown[]} A
 * @param {(...args: A) => unknown} action
 * @param {number} milliseconds
 * @returns {(...args: A) => void}
 */
export function debounced(action, milliseconds) {
  let timer;
  return (...args) => {
    clearTimeout(timer);
    timer = setTimeout(() => action(...args), milliseconds);
  };
}
