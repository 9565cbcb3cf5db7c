import {
  answer,
  button,
  cell,
  expect,
  field,
  fixturePath,
  link,
  open,
  parallelogramArea,
  paste,
  readJson,
  test,
  THOROUGH,
} from "./helpers";

const verdict = (page, place, kind) => expect(cell(page, ...place)).toHaveAttribute("data-verdict", kind);

test("the parallelogram is completed by keyboard alone, with a reload halfway", THOROUGH, async ({ page }) => {
  const known = readJson(fixturePath("cases/parallelogram.expected.json"));
  const counts = { c: [[4]], xSize: [[3, 1]], BSize: [[4, 3]], NSize: [[3, 3]], tSize: [[3, 1]] };
  const focused = () =>
    page.evaluate(() => [
      document.activeElement.closest("[data-quantity]")?.dataset.quantity,
      document.activeElement.dataset.cell,
      document.activeElement.value,
    ]);
  const tabToFirstBlank = async () => {
    while (!(await focused())[1]) await page.keyboard.press("Tab");
  };
  await open(page, "parallelogram/practice");
  await tabToFirstBlank();
  const [reloadAt, last, done] = ["N", "y", 78];
  for (let id, hasReloaded; id !== last;) {
    const [quantity, place, text] = await focused();
    id = quantity;
    if (id === reloadAt && !hasReloaded) {
      hasReloaded = await page.reload();
      await cell(page, "n").waitFor();
      await tabToFirstBlank();
      continue;
    }
    const [row, column] = place.split(",");
    const typed = () =>
      id.endsWith("Angles")
        ? `${((known[id.slice(0, -6)].at(-1)[0] * 180) / Math.PI).toFixed(4)}`
        : String(Number((counts[id] ?? known[id])[row][column].toPrecision(7)));
    if (text === "") await page.keyboard.type(typed());
    await page.keyboard.press("Enter");
  }
  await expect(page.getByRole("region", { name: "Progress" })).toContainText(`${done} of 78 blanks right`);
});

test("a mistake is named, followed through, and found from the summary", async ({ page }) => {
  await open(page, "parallelogram/practice");
  await answer(page, ["cov", 3, 3], "900");
  await answer(page, ["P", 3, 3], "2.778e-6");
  await answer(page, ["l", 3], "1.05");
  await answer(page, ["l", 0], "eight");
  await verdict(page, ["cov", 3, 3], "wrong");
  await verdict(page, ["P", 3, 3], "follows");
  await verdict(page, ["l", 3], "imprecise");
  await verdict(page, ["l", 0], "unreadable");
  await expect(page.locator(".feedback li")).toContainText([
    "not a number",
    "7 significant digits",
    "not converted to radians",
    "from a wrong earlier value",
  ]);
  await expect(page.getByRole("region", { name: "Progress" })).toContainText("2 to correct");
  await button(page, "Go to the first mistake").click();
  await expect(cell(page, "l", 3)).toBeFocused();
});

test("homework with other numbers is checked from its final answer alone", async ({ page }) => {
  await open(page, "parallelogram/practice");
  await field(page, "c").fill("7.35");
  await answer(page, ["y"], parallelogramArea(8, 6, 7.35, 60).toFixed(2));
  await verdict(page, ["y"], "right");
  await expect(page.getByRole("status").filter({ hasText: "Right." })).toBeAttached();
});

test("nothing on the page gives an answer away", async ({ page }) => {
  for (const [route, secret] of [
    ["parallelogram", /41\.1|0\.37/],
    ["open-traverse", /461\s?444|36.33/],
    ["levelling-blunder", /301\.20|upper bound|leave out only/i],
  ]) {
    await open(page, `${route}/practice`);
    await expect(cell(page, "n")).toBeEditable();
    expect(await page.locator("body").textContent()).not.toMatch(secret);
    await expect(page.locator(".ellipse, .flagged")).toHaveCount(0);
  }
});

test("mirrors, arrow keys, symbolic entries and pasted blocks", THOROUGH, async ({ page }) => {
  await open(page, "parallelogram/practice");
  await answer(page, ["N", 2, 0], "3.997");
  await expect(cell(page, "N", 0, 2)).toHaveValue("3.997");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("ArrowLeft");
  await expect(cell(page, "N", 1, 0)).toBeFocused();
  await paste(cell(page, "B"), "-1\t0\t0\n0\t-1\t0\n-0,6934\t-0,2774\t-5,765\n0\t0\t-1\n");
  await expect(page.locator('[data-quantity="B"] [data-verdict="right"]')).toHaveCount(12);
  await paste(cell(page, "t"), "array([-0.07704, -0.03081, -0.6405])");
  await verdict(page, ["t", 2], "right");
  await open(page, "weights-ratio/practice");
  await answer(page, ["cov", 1, 1], "4σ²");
  await verdict(page, ["cov", 1, 1], "right");
});

test("help gives the formula, then the numbers, then the answer, which is counted apart", async ({ page }) => {
  await open(page, "parallelogram/practice");
  await cell(page, "t", 2).focus();
  const help = page.getByRole("region", { name: "Help with this blank" });
  await page.keyboard.press("F1");
  await expect(help).toContainText("∂");
  await button(help, "Put the numbers in").click();
  await expect(help).toContainText("5.7646");
  await button(help, "Show the answer").click();
  await expect(cell(page, "t", 2)).toHaveValue("−0.64046");
  await expect(page.getByRole("region", { name: "Progress" })).toContainText(/0 of 78 blanks right.*1 revealed/s);
});

test(
  "each variant has its own numbers and answers, kept through a change of language and mode",
  THOROUGH,
  async ({ page }) => {
    await open(page, "parallelogram/practice?variant=26200417");
    const { a } = readJson(fixturePath("version-1.json")).variants.parallelogram;
    await expect(field(page, "a")).toHaveValue(a);
    await answer(page, ["l"], a);
    await button(page, "Exercise options (variant 26200417)").click();
    await button(page, "New numbers").click();
    await expect(cell(page, "l")).toHaveValue("");
    await page.goBack();
    await link(page, "Solution").click();
    await button(page, "SL: slovenščina").click();
    await link(page, "Vaja").click();
    await verdict(page, ["l"], "right");
    await button(page, "Počisti odgovore").click();
    await button(page, "Vrni odgovore").click();
    await expect(cell(page, "l")).toHaveValue(a);
  },
);

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });
  test("a minus is one tap away", async ({ page }) => {
    await open(page, "parallelogram/practice?lang=sl");
    await cell(page, "B").tap();
    await button(page, "Vpiši −").tap();
    await page.keyboard.type("1\n");
    await verdict(page, ["B"], "right");
  });
});

test("an angle typed in degrees is not relabelled when the setting changes to gon", THOROUGH, async ({ page }) => {
  await open(page, "parallelogram/practice");
  await answer(page, ["xAngles"], "59.565");
  await page.getByText("Settings", { exact: true }).click();
  await page.getByRole("radio", { name: "gon" }).click();
  await expect(page.locator('[data-quantity="vAngles"]')).toContainText("gon");
  await expect(page.locator('[data-quantity="xAngles"]')).not.toContainText("gon");
  await expect(cell(page, "xAngles")).toHaveAttribute("data-verdict", "right");
});

test("on a phone the help never covers its own blank", THOROUGH, async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await open(page, "parallelogram/practice");
  await cell(page, "N").evaluate((input) => input.scrollIntoView({ block: "end" }));
  await cell(page, "N").click();
  for (const key of ["F1", "F1"]) await page.keyboard.press(key);
  const [blank, dock] = await Promise.all([cell(page, "N"), page.locator(".help")].map((own) => own.boundingBox()));
  expect(blank.y + blank.height).toBeLessThan(dock.y);
  expect(blank.y).toBeGreaterThan(0);
});
