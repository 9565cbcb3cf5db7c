import { answersOf, routeParts, storedUnder, VERSION_1 } from "../src/testing/version-1";
import { expect, field, open, sampled, test } from "./helpers";

const { storage, exercises, links } = VERSION_1;
const exerciseAt = (start) => exercises.findLast(({ route }) => route.startsWith(start));
// The unit tests go through the variants and the editor's copies as well.
const ofExamples = exercises.filter(({ route }) => !route.includes("variant="));

for (const exercise of sampled(
  [...ofExamples, exerciseAt("editor")],
  [exerciseAt("polar-point"), exerciseAt("editor")],
))
  test(`the first release's work on ${exercise.route} stands in its blanks, none wrong`, async ({ page }) => {
    await page.addInitScript((records) => void Object.assign(localStorage, records), storage);
    await open(page, exercise.route);
    await page.locator("input[data-cell]").first().waitFor({ state: "attached" });
    const astray = (answers) => {
      for (const fold of document.querySelectorAll("details")) fold.open = true;
      return answers.filter(([{ id, row, column }, { text }]) => {
        const blank = document.querySelector(`[data-quantity="${id}"] input[data-cell="${row},${column}"]`);
        return blank?.value !== text || !/right|imprecise|follows/.test(blank.dataset.verdict);
      });
    };
    await expect.poll(() => page.evaluate(astray, answersOf(exercise))).toEqual([]);
    await expect(page.locator(".notice")).toHaveCount(0);
  });

test("the first release's links show their numbers", async ({ page }) => {
  const toExamples = links.filter(({ route }) => routeParts(route).page !== "editor");
  for (const { route, key } of sampled(toExamples, toExamples.slice(0, 1))) {
    await open(page, route);
    for (const [name, text] of Object.entries(storedUnder(key).inputs)) {
      // An observation's name, typed for σ₀² then, is now an item of a list.
      const isListed = name === "referenceVariance" && !/^\d/.test(text);
      if (isListed) await expect(page.locator(".reference option:checked")).toContainText(text);
      else await expect(field(page, name)).toHaveValue(text);
    }
  }
});
