import AxeBuilder from "@axe-core/playwright";
import {
  button,
  downloaded,
  expect,
  expectValue,
  inNewProfile,
  link,
  open,
  openFile,
  paste,
  sharedLink,
  test,
  THOROUGH,
} from "./helpers";

const inTable = (page, section) => page.locator(`[data-table="${section}"]`);
const csv = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

test(
  "a pasted x, y table is fitted, predicts an empty cell, and is compared with another model",
  THOROUGH,
  async ({ page }) => {
    await open(page, "editor");
    // h = 1 + 2x + 0.5(x² − 2) + 0.1·(−1, 2, 0, −2, 1), in polynomials that are orthogonal on these x.
    await paste(page.locator("h1"), "x\th\n-2\t-2.1\n-1\t-1.3\n0\t0\n1\t2.3\n2\t6.1\n3\t");
    await expect(page.getByRole("dialog")).toContainText("observed");
    await expect(page.getByRole("radio", { name: "Straight line" })).toBeChecked();
    await page.getByRole("radio", { name: "I will write my own equations" }).check();
    await button(page, "Take it in").click();
    const equations = inTable(page, "equations");
    const declareUnknown = () => equations.getByRole("button", { name: /unknown/i }).click();
    await equations.getByRole("textbox").fill("h = a + b x");
    await declareUnknown();
    await declareUnknown();
    await expectValue(page, ["x", 1], 2);
    await expectValue(page, ["y", 0], 7);
    await expect(page.locator(".drawing .curve").first()).toBeAttached();
    expect((await downloaded(page, button(page, "Download as CSV"))).text).toContain("6,3,,7,,1.148912");

    const cell = inTable(page, "table").locator(".line:not(.heads)").nth(1).getByRole("textbox").first();
    await cell.fill("");
    await expect(inTable(page, "table")).toContainText("An exact column needs a value");
    await cell.fill("-1");

    await button(page, "Pin this model to compare").click();
    await equations.getByRole("textbox").fill("h = a + b x + c x²");
    await declareUnknown();
    const verdict = page.getByText("fits the data significantly better");
    await expect(verdict).toContainText("the current model");
    await button(page, "Swap the two models").click();
    await page.reload();
    await expect(verdict).toContainText("the pinned model");
    expect((await new AxeBuilder({ page }).include(".editor").analyze()).violations).toEqual([]);
  },
);

test("two lists of points are matched by name, and a new point is transformed", THOROUGH, async ({ page }) => {
  await open(page, "editor");
  await button(page, "Similarity transformation").click();
  // A quarter turn and a shift: Y = 500 + x, X = 300 − y.
  await inTable(page, "table")
    .getByLabel("Open a table")
    .setInputFiles([
      csv("grid.csv", "name,y,x\nK3,600,300\nK1,500,300\nK2,500,200"),
      csv("local.csv", "name,y,x\nK1,0,0\nK2,100,0\nK3,0,100\nN,30,40"),
    ]);
  await button(page, "Take it in").click();
  await expectValue(page, ["y", 1], Math.PI / 2);
  await expectValue(page, ["y", 2], 540);
  await expectValue(page, ["y", 3], 270);
});

test("a list of points is transformed, its bad point is left out, and the result opens elsewhere", async ({
  page,
  context,
  browser,
}) => {
  // A quarter turn and a shift, E = 5000 + x and N = 3000 − y, with 104 moved 15 cm east. The columns are in no usual order.
  const points = [
    "Point,N,E,x local,y local",
    "101,3000.002,5000.000,0,0",
    "102,2600.000,5029.998,30,400",
    "103,2549.998,5390.000,390,450",
    "104,2810.000,5500.150,500,190",
    "105,3040.000,5340.002,340,-40",
    "N1,,,120,100",
  ].join("\n");
  const answerOf = (of) => of.getByRole("region", { name: "Answer" });
  await open(page, "similarity");
  await link(page, "Transform your own points").click();
  await page.getByLabel("Open my table").setInputFiles(csv("points.csv", points));
  const chosen = (symbol) => page.getByLabel(`Column for ${symbol}`, { exact: true }).locator(":checked");
  for (const [symbol, header] of Object.entries({ y: /^y local/, x: /^x local/, Y: /^E/, X: /^N/ }))
    await expect(chosen(symbol)).toHaveText(header);
  await page.getByLabel("Column for Y", { exact: true }).selectOption("1");
  await expect(page.getByRole("dialog")).toContainText("mirror image");
  await page.getByLabel("Column for Y", { exact: true }).selectOption("2");
  expect((await new AxeBuilder({ page }).include("dialog").analyze()).violations).toEqual([]);
  await button(page, "Take it in").click();

  await expect(answerOf(page)).toContainText("Point 104 does not fit");
  await button(page, "Leave out 104").click();
  await expect(answerOf(page)).not.toContainText("does not fit");
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await button(page, "Copy for a spreadsheet").click();
  const copied = (await page.evaluate(() => navigator.clipboard.readText()))
    .split(/\r?\n/)
    .map((line) => line.split("\t"));
  for (const [name, east, north, kind] of [
    ["104", 5500, 2810, "left out"],
    ["N1", 5120, 2900, "new"],
  ]) {
    const cells = copied.find(([first]) => first === name);
    expect(Math.hypot(cells[1] - east, cells[2] - north)).toBeLessThan(0.004);
    expect(cells.at(-1)).toBe(kind);
  }

  expect(copied[0].slice(1, 3)).toEqual(["E [m]", "N [m]"]);
  const { text } = await downloaded(page, button(page, "Download as CSV"));
  expect(text.trim().split("\r\n")).toEqual(copied.map((cells) => cells.join(",")));

  const saved = await downloaded(page, page.getByRole("button", { name: /^Save/ }));
  const byLink = await inNewProfile(browser, await sharedLink(page));
  await expect(answerOf(byLink)).toContainText("Point 104 is left out");
  const byFile = await inNewProfile(browser, page.url().replace(/#.*/, "#/editor"));
  await expect(byFile.getByLabel("Open a file")).toBeAttached();
  await expect(link(byFile, "Practice")).toBeHidden();
  await openFile(byFile, saved.name, saved.text);
  await button(byFile, "Put 104 back").click();
  await expect(answerOf(byFile)).toContainText("Point 104 does not fit");
});

test("a list with empty target columns is not taken for a straight line", async ({ page }) => {
  await open(page, "editor");
  await openFile(page, "points.csv", "Point,y,x,E,N\nA,0,0,,\nB,400,30,,\nC,450,390,,\nD,190,500,,");
  await expect(page.getByRole("dialog")).toContainText("A transformation needs common points");
  await expect(page.getByRole("radio", { name: "Straight line" })).toHaveCount(0);
});
