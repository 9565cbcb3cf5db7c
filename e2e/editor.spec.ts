import { gamaFile, gridFile, SITE } from "../src/testing/networks";
import { NETWORK } from "../src/text/steps/network";
import {
  answer,
  button,
  cell,
  downloaded,
  english,
  expect,
  expectValue,
  field,
  fixturePath,
  inNewProfile,
  link,
  open,
  openFile,
  paste,
  readJson,
  sharedLink,
  test,
  THOROUGH,
} from "./helpers";

const box = (page, table, row, column) => page.getByLabel(`${table}, row ${row}, ${column}`, { exact: true });
const startEmpty = (page, kind) => button(page, `${kind}: empty tables`).click();
const parallelogram = readJson(fixturePath("cases/parallelogram.problem.json"));

test("a triangle's condition adjustment is typed, practised, and reopened from its link", async ({ page, browser }) => {
  await open(page, "editor");
  await startEmpty(page, "Condition adjustment");
  await page.getByLabel("Title").fill("My triangle");
  await box(page, "Observations", 1, "name").focus();
  for (const [name, value] of [
    ["alpha", "50°00'10''"],
    ["beta", "60 00 10"],
    ["gamma", "70°00′10″"],
  ]) {
    await page.keyboard.type(name);
    await page.keyboard.press("Tab");
    await page.keyboard.type(`${value}\n`);
  }
  await page.getByLabel("Necessary observations").fill("2");
  await expect(page.getByText("r = 1: 1 more condition is needed")).toBeVisible();
  await box(page, "Equations", 1, "equation").fill("alpha + beta + gamma = 180°");
  await expect(page.locator(".preview")).toContainText("α+β+γ");
  await expectValue(page, "lHat", (50 * Math.PI) / 180, 10);

  await link(page, "Practice").click();
  await answer(page, ["vAngles"], '-10"');
  await expect(cell(page, "vAngles")).toHaveAttribute("data-verdict", "right");
  const other = await inNewProfile(browser, await sharedLink(page));
  await expect(other.locator("h1")).toHaveText("My triangle");
  await answer(other, ["lHatAngles", 2], "70");
  await expect(cell(other, "lHatAngles", 2)).toHaveAttribute("data-verdict", "right");
});

test("a fault is shown at its row and character, and undo takes it back", async ({ page }) => {
  await open(page, "parallelogram");
  await button(page, "Edit a copy").click();
  const equation = box(page, "Equations", 4, "equation");
  await equation.fill("alpha = A + alfa");
  await expect(page.getByRole("alert")).toHaveText(
    "Equations, row 4, character 13: “alfa” is not declared. Did you mean “alpha”?",
  );
  await expect(page.locator("mark")).toHaveText("alfa");
  await equation.press("Control+z");
  await expect(equation).toHaveValue("alpha = A");
  await button(page, "Redo").click();
  await expect(equation).toHaveValue("alpha = A + alfa");
});

test("several problems are kept, and a deleted one can be brought back", async ({ page }) => {
  await open(page, "editor");
  await startEmpty(page, "Weights");
  await page.getByLabel("Title").fill("First");
  await button(page, "New problem").click();
  await startEmpty(page, "Weights");
  await page.getByLabel("Title").fill("Second");
  await page.reload();
  const drawer = button(page, "Other problems, description, delete");
  await drawer.click();
  await page.getByLabel("Your problems").selectOption("First");
  await expect(page.getByLabel("Title")).toHaveValue("First");
  await drawer.click();
  await button(page, "Delete").click();
  await expect(page.getByLabel("Title")).toHaveValue("Second");
  await drawer.click();
  await expect(page.getByLabel("Your problems").locator("option")).toHaveText(["Second"]);
  await button(page.locator(".notice"), "Undo").click();
  await expect(page.getByLabel("Title")).toHaveValue("First");
});

test("a dropped file opens, and a title stays text", THOROUGH, async ({ page }) => {
  const title = "<img src=x onerror=alert(1)> $\\frac{a}$ ../x";
  await open(page, "");
  await page.evaluate(
    (text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], "mine.json"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    JSON.stringify({ ...parallelogram, title }),
  );
  await expect(page.locator("h1")).toHaveText(title);
  expect((await downloaded(page, button(page, "Save as a file"))).name).toBe(
    "img-src-x-onerror-alert-1-frac-a-x.problem.json",
  );
});

test("a file that cannot be taken is refused by name", async ({ page }) => {
  await open(page, "editor");
  for (const [content, message] of [
    [JSON.stringify({ ...parallelogram, colour: 1 }), "Unknown field “colour”"],
    [JSON.stringify({ ...parallelogram, format: "izravnava/9" }), "izravnava/9"],
    [JSON.stringify({ ...parallelogram, description: "x".repeat(3e6) }), "limit of 2 MB"],
  ]) {
    await openFile(page, "mine.json", content);
    await expect(page.locator(".notice")).toContainText(message);
  }
});

test("observations come from a CSV file or the clipboard", async ({ page }) => {
  await open(page, "editor");
  await startEmpty(page, "Weights");
  await openFile(
    page,
    "meritve.csv",
    Buffer.from("\uFEFFNaloga 3\r\nIME;Vrednost [m];Natančnost [cm]\r\nč;8,5;2\r\n", "utf16le"),
  );
  await button(page, "Take it in").click();
  await expect(field(page, "č.sigma")).toHaveValue("2 cm");
  await paste(box(page, "Observations", 1, "name"), "b\t6,0 m\t4 cm\r\n");
  await expectValue(page, ["P", 1, 1], 0.25);
});

test("a matrix copies unrounded, and a large one opens from its outline", THOROUGH, async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const copied = () => page.evaluate(() => navigator.clipboard.readText());
  await open(page, "editor");
  await openFile(
    page,
    "many.json",
    JSON.stringify({
      format: "izravnava/1",
      method: "weights",
      observations: Array.from({ length: 13 }, (_, i) => ({ name: `a${i}`, ratio: i + 1 })),
    }),
  );
  await button(page.locator('[data-quantity="Q"]'), "Open or copy").click();
  await page.getByLabel("From column").fill("13");
  await expect(page.locator(".dock td").last()).toHaveText("169");
  await button(page, "NumPy").click();
  expect(await copied()).toMatch(/^Q = np\.array\(\[\[1, 0, 0/);
  await open(page, "weights-correlated");
  await cell(page, "Q").click();
  await button(page, "spreadsheet cells").click();
  expect(await copied()).toMatch(/^0\.33333333333333\d+\t/);
});

test(
  "a levelling network is typed as a field book; without a fixed height it is refused",
  THOROUGH,
  async ({ page }) => {
    await open(page, "editor");
    await startEmpty(page, "Survey networks");
    await paste(box(page, "Points", 1, "name"), "point\tH\nA\t100\nB\t\n");
    await paste(box(page, "Observations", 1, "from"), "from\tto\tvalue\tlength\nA\tB\t1,000\t100\nB\tA\t-1,006\t200\n");
    await expect(page.getByRole("alert")).toContainText("a fixed height is missing");
    await box(page, "Points", 1, "fixed").selectOption("fixed H");
    await expectValue(page, "x", 101.002);
    await expect(page.getByText(`${english(NETWORK.levelled)} point B.`)).toBeVisible();
    expect((await downloaded(page, button(page, "Download as CSV"))).text).toContain("B,101.00200,0.00283");
  },
);

test("cells pasted into a field book keep the chosen kind, and every column is in view", THOROUGH, async ({ page }) => {
  await open(page, "editor");
  await startEmpty(page, "Survey networks");
  await box(page, "Observations", 1, "kind").selectOption("height");
  await paste(box(page, "Observations", 1, "from"), "GPS1001\tB\t1,002\nB\tC\t0,5");
  await expect(box(page, "Observations", 2, "kind")).toHaveValue("height");
  await expect(box(page, "Observations", 2, "value")).toHaveValue("0,5");
  await box(page, "Observations", 1, "kind").selectOption("angle");
  const clipped = await page.$$eval(".lines, .lines input", (all) =>
    all.filter((one) => one.scrollWidth > one.clientWidth),
  );
  expect(clipped).toEqual([]);
});

test(
  "going from equations to a field book says that it starts a new problem, and going back keeps both",
  THOROUGH,
  async ({ page }) => {
    await open(page, "polar-point");
    await button(page, "Edit a copy").click();
    await page.getByLabel("Method").selectOption("Survey networks");
    await expect(page.getByText("so this is a new problem")).toBeVisible();
    await page.getByLabel("Title").fill("Typed since");
    await button(page.locator(".notices"), "Back to the other").click();
    await expect(field(page, "d")).toHaveValue(/ m$/);
    await page.goBack();
    await expect(page.getByLabel("Title")).toHaveValue("Typed since");
  },
);

test("a Gama file opens with its map, which pans and zooms, and reopens from a link", async ({ page, browser }) => {
  await open(page, "editor");
  await openFile(page, "resection.gkf", gamaFile("ABC", ["r T A B C", "d T A", "r A T"]));
  await expectValue(page, "x", SITE.T[0], 4);
  await expect(page.locator(".opening")).toContainText("a set of directions needs two different targets");
  const map = page.locator(".map").last();
  const place = async () => (await map.locator(".fixed").first().getAttribute("d")).match(/[\d.-]+/)[0];
  const before = await place();
  await map.getByRole("img").press("ArrowLeft");
  expect((await place()) - before).toBeCloseTo(30, 0);
  await button(map, "Zoom in").click();
  expect((await place()) - 280).toBeCloseTo((before - 250) * 1.5, 0);
  await expectValue(await inNewProfile(browser, await sharedLink(page)), ["x", 1], SITE.T[1], 4);
});

test("a large network is solved in a worker, which can be cancelled", THOROUGH, async ({ page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/worker-*.js", (route) => held.then(() => route.continue()).catch(() => undefined));
  await open(page, "editor");
  await openFile(page, "grid.gkf", gridFile(10).text);
  await expect(page.getByRole("progressbar")).toBeVisible();
  await page.getByLabel("Title").fill("Grid");
  await button(page, "Cancel").click();
  await expect(page.getByText("Solving was cancelled")).toBeVisible();
  release();
  await button(page, "Solve").click();
  await expectValue(page, "r", 730);
  await expect(page.locator('[data-quantity="N"]')).toContainText("296 × 296");
  await link(page, "Practice").click();
  await answer(page, ["r"], "730");
  await expect(cell(page, "r")).toHaveAttribute("data-verdict", "right");
});
