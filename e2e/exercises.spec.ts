import { answer, button, cell, expect, inNewProfile, open, sharedLink, test, THOROUGH } from "./helpers";

const part = (page, label) => page.locator(`[data-part="${label}"] .part-progress`);

test("the contents lead to the bank, and a chapter lists only its own exercises and drills", async ({ page }) => {
  await open(page, "");
  await page.locator('.doors a[href="#/exercises"]').click();
  await expect(page.locator(".bank .chapter")).toHaveCount(12);
  await open(page, "exercises?chapter=condition");
  await expect(page.locator(".bank .chapter")).toHaveCount(2);
  await page.getByRole("link", { name: /^Angles round a station/ }).click();
  await expect(page).toHaveURL(/#\/exercise-angles-round-a-station\/practice$/);
  await open(page, "exercise-no-such-thing");
  await expect(page.getByRole("alert")).toContainText("no-such-thing");
});

test("an exercise's parts lead to their blanks, and its work is kept for each variant", async ({ page, browser }) => {
  await open(page, "exercise-angles-round-a-station/practice");
  await part(page, "a").click();
  await expect(cell(page, "n0")).toBeFocused();
  await answer(page, ["n0"], "2");
  await answer(page, ["r"], "1");
  await expect(part(page, "a")).toHaveText("2/2 ✓");
  await expect(page.locator('[data-step="3"] h2')).toContainText("c)");

  await button(page, "New numbers").click();
  await expect(page.locator(".prose").first()).not.toContainText("139∘51′47");
  await expect(part(page, "a")).toHaveText("0/2 ↓");
  const other = await inNewProfile(browser, await sharedLink(page));
  await expect(other.locator(".prose").first()).toHaveText(await page.locator(".prose").first().textContent());

  await open(page, "my-work");
  await expect(page.getByRole("heading", { name: "Angles round a station" })).toBeVisible();
  await page.getByRole("link", { name: "Condition adjustment" }).click();
  await expect(cell(page, "r")).toHaveValue("1");
});

test("a drill opens at the model level, and is complete once its counts and conditions are right", async ({ page }) => {
  await open(page, "exercise-drill-levelling/practice");
  for (const [id, count] of Object.entries({ n: "7", n0: "4", r: "3" })) await answer(page, [id], count);
  await expect(page.locator(".progress")).not.toContainText("All the required formulas");
  // Read off the sketch: two loops, and the line from one benchmark to the other.
  const written = ["h_6 + h_5 - h_1 = 0", "h_7 + h_4 - h_3 + h_2 - h_5 = 0", "H_B + h_6 + h_7 = H_A"];
  for (const [row, text] of written.entries()) {
    await page.locator(`[data-formula="equation-${row + 1}"]`).fill(text);
    await page.keyboard.press("Enter");
  }
  await expect(part(page, "b")).toHaveText("✓");
  await open(page, "exercises?chapter=condition");
  await expect(page.getByRole("link", { name: /Drill: a levelling network/ })).toContainText("Solved");
});

test("paper has an exercise's asked blanks, and none of its optional steps", THOROUGH, async ({ page }) => {
  await open(page, "exercise-angles-round-a-station/practice?method=parametric");
  await expect(page.locator(".is-working").first()).toBeVisible();
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".is-working:visible")).toHaveCount(0);
  await expect(page.locator('[data-quantity="B"]')).toBeVisible();
});

test(
  "a network is worked by conditions, and its later blanks follow the student's loops",
  THOROUGH,
  async ({ page }) => {
    await open(page, "exercise-free-levelling-network/practice?method=condition");
    await expect(page.locator(".progress")).toContainText(/0 of 2 blanks right.*More blanks follow/s);
    for (const [row, text] of ["dh_A_B + dh_B_C = dh_A_C", "dh_A_B + dh_B_C + dh_C_D + dh_D_A = 0"].entries()) {
      await page.locator(`[data-formula="equation-${row + 1}"]`).fill(text);
      await page.keyboard.press("Enter");
    }
    // 0.8841 m − 2.5566 m + 1.6715 m
    await answer(page, ["f"], "-0.0010");
    await expect(cell(page, "f")).toHaveAttribute("data-verdict", "right");
  },
);
