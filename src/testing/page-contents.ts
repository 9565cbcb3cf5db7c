/**
 * Runs in the page. Opens every fold, and returns what stands in the fields, blanks and formulas, and the main results.
 * The fixture of release eda2e01 was recorded with this function, and the same function reads today's page.
 */
export function pageContents() {
  for (const fold of document.querySelectorAll("main details")) fold.open = true;
  const filled = (selector) => [...document.querySelectorAll(selector)].filter(({ value }) => value);
  const marked = ({ value, dataset }) =>
    `${value} → ${/right|follows/.test(dataset.verdict) ? "accepted" : dataset.verdict}`;
  const place = (cell) => `${cell.closest("[data-quantity]").dataset.quantity}:${cell.dataset.cell}`;
  const results = ["n", "x", "y", "v", "stdX", "stdY", "wCritical", "mean"].flatMap((id) =>
    [...document.querySelectorAll(`[data-quantity="${id}"] [data-value]`)].slice(0, 3),
  );
  return {
    fields: Object.fromEntries(filled("input[data-field]").map(({ value, dataset }) => [dataset.field, value])),
    blanks: Object.fromEntries(filled("input[data-cell]").map((blank) => [place(blank), marked(blank)])),
    formulas: Object.fromEntries(filled("[data-formula]").map((input) => [input.dataset.formula, marked(input)])),
    // Rounded to a micrometre or a microradian, so that the last bits of a double do not matter.
    results: Object.fromEntries(
      results.map((cell) => [place(cell), Number(Number(cell.dataset.value).toFixed(6)) + 0]),
    ),
  };
}
