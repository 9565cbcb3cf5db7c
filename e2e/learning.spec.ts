import { answer, button, cell, expect, link, open, test } from "./helpers";

const VARIANCES = [(0.003 + 2e-6 * 412.683) ** 2, (0.003 + 2e-6 * 1268.451) ** 2, ((5 / 3600 / 180) * Math.PI) ** 2];

test("an exercise ends with a recap, which goes into the record and leads to the next exercise", async ({ page }) => {
  const [next, recap, progress] = ["Practise next", "Recap", "Progress"].map((name) =>
    page.getByRole("region", { name }),
  );
  const row = (skill) => page.locator(`[data-skill="${skill}"] td`);
  await open(page, "exercises");
  await expect(next).toContainText("this is the first exercise");

  await open(page, "exercise-weights-in-a-traverse/practice");
  await answer(page, ["cov", 2, 2], "25");
  await expect(cell(page, "cov", 2, 2)).toHaveAttribute("data-cause", /notRadians/);
  for (const [i, variance] of VARIANCES.entries()) await answer(page, ["cov", i, i], variance.toPrecision(6));
  await answer(page, ["sigma0Sq"], VARIANCES[2].toPrecision(6));
  for (const [i, variance] of VARIANCES.entries())
    await answer(page, ["Q", i, i], (variance / VARIANCES[2]).toPrecision(6));
  await expect(recap).toBeHidden();
  for (const i of [0, 1, 2]) {
    await cell(page, "P", i, i).focus();
    while (!(await cell(page, "P", i, i).inputValue())) await page.keyboard.press("F1");
  }

  await expect(progress).toContainText("Not solved yet · 3 revealed");
  await expect(progress.getByRole("button", { name: /with revealed answers/ })).toHaveText(/◌/);
  await button(progress, "Read the recap").click();
  await expect(recap).toBeFocused();
  await expect(recap.getByRole("heading", { name: "Mistakes" })).toBeInViewport();
  await expect(recap).toContainText("not solved yet");
  await expect(recap.locator('[data-recap="firstTry"]')).toContainText("(2 of 3)");
  await expect(recap.locator('[data-recap="mistakes"] li')).toHaveText([/Convert angles to radians first/]);
  await expect(recap.locator('[data-recap="revealed"]')).toContainText("P");
  await expect(next).toContainText("Practise this skill: Units");

  await link(recap, "To see your record for each skill, open “My work”.").click();
  await page.reload();
  await expect(page.locator(".begun")).toHaveText("Not solved yet: 3 revealed");
  await expect(row("units")).toHaveText(["–", "1", "–"]);
  await expect(row("weights")).toHaveText(["–", "–", "1"]);
  await next.getByRole("link").click();
  await expect(page).toHaveURL(/#\/exercise-[\w-]+\/practice\?variant=1$/);
  await expect(progress).toContainText(/^0 of/);
});
