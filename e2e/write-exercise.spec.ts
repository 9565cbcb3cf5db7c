import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import {
  button,
  cell,
  downloaded,
  expect,
  expectValue,
  field,
  inNewProfile,
  link,
  open,
  openFile,
  sharedLink,
  test,
  THOROUGH,
} from "./helpers";

const TOWER = {
  format: "izravnava/1",
  method: "propagation",
  observations: [
    { name: "d", value: "48.30 m", sigma: "2 cm" },
    { name: "alpha", value: "31°20′", sigma: "2′" },
  ],
  results: [{ name: "h", formula: "d tan(alpha)" }],
};

const labelled = (page, label) => page.getByLabel(label, { exact: true });
const preview = (page) => page.locator(".author-preview");

async function addRow(page, table, cells) {
  await page.locator(`[data-table="${table}"] .panel-head button`).click();
  const inputs = page.locator(`[data-table="${table}"] .line:last-child input`);
  for (const [column, text] of cells.entries()) await inputs.nth(column).fill(text);
}

async function startWriting(page) {
  await open(page, "editor");
  await openFile(page, "tower.json", JSON.stringify(TOWER));
  await link(page, "Make it an exercise for students").click();
}

test("an exercise with a figure, three parts and draws is written, tried and handed out", async ({ page, browser }) => {
  await startWriting(page);
  await labelled(page, "Title").fill("A tower");
  await labelled(page, "Statement").fill("The tower stands **level** with you, at ");
  await labelled(page, "Insert a value into: Statement").selectOption("d");
  await page.keyboard.type(".");
  await expect(labelled(page, "Statement")).toHaveValue("The tower stands **level** with you, at {{d}}.");
  await expect(preview(page).locator(".prose").first()).toContainText("48.30");

  await button(page, "Draw a figure").click();
  await addRow(page, "figurePoints", ["T", "d", "h"]);
  await addRow(page, "figureLines", ["B", "T", "h"]);
  await addRow(page, "figureLines", ["A", "T"]);
  await addRow(page, "figureAngles", ["A", "T", "B", "alpha"]);
  await expect(preview(page).locator('.drawing [data-observation="alpha"]')).toHaveCount(1);

  for (const [label, text, id] of [
    ["a", "Find $h$.", "y"],
    ["b", "Find the derivatives.", "J"],
    ["c", "Find $\\sigma_h$.", "stdY"],
  ]) {
    await button(page, "Add a part").click();
    await page.keyboard.type(text);
    await button(page, `Tick on the sheet for part ${label})`).click();
    await page.locator(`[data-ask="${id}"]`).first().check();
    await button(page, "Done").click();
  }
  await labelled(page, "Points for part c)").fill("2,5");
  await expect(preview(page).locator('[data-part="c"]')).toContainText("2.5 points");

  await button(page, "Suggest ranges").click();
  await expect(page.locator('[data-table="drawnValues"] .line:not(.heads)')).toHaveCount(2, { timeout: 20_000 });
  await button(page, "Try 200 variants").click();
  await expect(page.locator(".trial")).toContainText("All 200 variants can be solved.", { timeout: 20_000 });
  await expect(page.locator(".trial")).toContainText("so copying does not help");
  expect(
    (await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]).analyze())
      .violations,
  ).toEqual([]);

  const { exercise } = JSON.parse((await downloaded(page, button(page, "Save as a file"))).text);
  expect(exercise.parts.map(({ asks }) => asks)).toEqual([["y"], ["J"], ["stdY"]]);
  await link(page, "Practice").click();
  const student = await inNewProfile(browser, await sharedLink(page));
  await expect(student.locator("h1")).toHaveText("A tower");
  await cell(student, "y").fill((48.3 * Math.tan(((31 + 20 / 60) * Math.PI) / 180)).toFixed(3));
  await student.keyboard.press("Enter");
  await expect(student.locator('[data-part="a"] .part-progress')).toHaveText("1/1 ✓");
});

test(
  "a fault is shown at its field while the last good preview stays, and can be undone",
  THOROUGH,
  async ({ page }) => {
    await startWriting(page);
    const statement = labelled(page, "Statement");
    const fault = page.locator(".wording .fault");
    await statement.fill("A good text.");
    await expect(preview(page)).toContainText("A good text.");
    await labelled(page, "Title").fill("A tower");
    for (const [text, said] of [
      ["It is {{e}}.", "“e” is not one of"],
      ["It is $\\frac{1}$.", "cannot be typeset"],
    ]) {
      await statement.fill(text);
      await expect(fault).toContainText(said);
      await expect(preview(page)).toContainText("A good text.");
    }
    await page.keyboard.press("Control+z");
    await expect(statement).toHaveValue("A good text.");

    await page.getByRole("radio", { name: "Slovenian" }).check();
    await statement.fill("Razdalja je {{d}}.");
    await expect(preview(page).locator(".prose").first()).toContainText("48,30");

    const picture = page.getByLabel("Use a picture");
    await picture.setInputFiles({ name: "text.png", mimeType: "image/png", buffer: Buffer.from("no picture") });
    await expect(page.getByRole("alert")).toContainText("must be a PNG or JPEG");
    await picture.setInputFiles({ name: "wide.png", mimeType: "image/png", buffer: readFileSync("docs/solution.png") });
    await expect(preview(page).locator("img")).toBeVisible();
    await page.reload();
    await expect(statement).toHaveValue("A good text.");
    await expect
      .poll(() =>
        preview(page)
          .locator("img")
          .evaluate((image) => image.naturalWidth),
      )
      .toBeGreaterThan(300);
    expect(
      await preview(page)
        .locator("img")
        .evaluate((image) => image.naturalWidth),
    ).toBeLessThanOrEqual(1100);
  },
);

test(
  "a copy of an example keeps its statement and figure, and a fault in them does not hide the solution",
  THOROUGH,
  async ({ page }) => {
    await open(page, "parallelogram");
    await button(page, "Edit a copy").click();
    await expect(page.locator(".prose")).toContainText("A parcel is a parallelogram.");
    const side = page.locator('.task-figure [data-observation="b"]');
    const before = await side.getAttribute("d");
    await field(page, "a").fill("8.35 m");
    await expect(page.locator(".prose")).toContainText("8.35");
    await expect(side).not.toHaveAttribute("d", before);

    await link(page, "Edit the statement, figure and parts").click();
    await page.locator('[data-table="figureAngles"] select').selectOption("2");
    await page.locator('[data-table="figureLines"] .below input').first().pressSequentially("30");
    await page.getByText("Chapter and level").click();
    await page.getByRole("combobox", { name: "Level" }).selectOption("2");
    const { exercise } = JSON.parse((await downloaded(page, button(page, "Save as a file"))).text);
    expect(exercise.figure.angles[0].arc).toBe(2);
    expect(exercise.figure.lines.find(({ label }) => label).labelAt).toBe(0.3);
    expect(exercise.level).toBe(2);
    await page.locator('[data-table="figurePoints"] .line:last-child input').nth(1).fill("q");
    await expect(page.locator('[data-table="figurePoints"] .fault')).toBeVisible();
    await link(page, "← Data and equations").click();
    await expect(page.locator(".opening .warning").filter({ hasText: "Points of the figure" })).toBeVisible();
    await expectValue(page, ["l"], 8.35);
  },
);

test("a second method survives editing, and has parts and a preview of its own", THOROUGH, async ({ page }) => {
  await open(page, "exercise-angles-round-a-station");
  await button(page, "Edit a copy").click();
  await field(page, "alpha").fill("112°24′20″");
  await link(page, "Edit the statement, figure and parts").click();
  await page.getByRole("radio", { name: /Parametric/ }).check();
  await labelled(page, "Part b) says").fill("Find the second method’s matrices.");
  await expect(preview(page)).toContainText("Find the second method’s matrices.");
  const { exercise } = JSON.parse((await downloaded(page, button(page, "Save as a file"))).text);
  expect(exercise.otherMethod.equations).toHaveLength(3);
  expect(exercise.otherMethod.parts[1].text.en).toBe("Find the second method’s matrices.");
  expect(exercise.parts[1].asks).toEqual(["Q", "f"]);
});
