import AxeBuilder from "@axe-core/playwright";
import { workbook } from "../src/testing/workbooks";
import { button, downloaded, expect, expectValue, fixturePath, open, openFile, paste, test, THOROUGH } from "./helpers";

const book = (...names) => names.map((name) => fixturePath(`books/${name}`));

test("a field book shows how it is read, asks what it must, and takes a correction", async ({ page }) => {
  await open(page, "editor");
  await page.getByLabel("Open a file").setInputFiles(book("plane-points-x-east.csv", "station-sd.csv"));
  const dialog = page.getByRole("dialog");
  await expect(button(dialog, "Take it in")).toBeDisabled();
  await dialog
    .getByRole("radiogroup", { name: /column “SD”/ })
    .getByLabel("horizontal distance")
    .check();
  await expect(dialog.getByLabel("Axes:")).toHaveValue("x");
  await expect(dialog.getByRole("img")).toContainText("K3");
  expect((await new AxeBuilder({ page }).include("dialog").analyze()).violations).toEqual([]);

  await dialog.getByLabel("Unit of column SD").selectOption("ft");
  // The distances then fit the coordinates only if those are in feet too.
  await expect(dialog.getByLabel("Unit of X, Y:")).toHaveValue("ft");
  await dialog.getByLabel("Unit of column SD").selectOption("m");
  await dialog.getByLabel("Directions").fill("5");
  await dialog.getByLabel("Distances, a (mm)").fill("3");
  await page.keyboard.press("Enter");
  // In the file's own axes, where y is north.
  await expectValue(page, ["x", 0], 2229.9986, 3);
  await expectValue(page, ["x", 1], 1260.0016, 3);

  // A misfit that is typed into the form is checked for the same causes.
  await page.getByText("More settings").click();
  await page.getByLabel("Where x and y point").selectOption("ne");
  await button(page, "Read them so").click();
  await expect(page.getByLabel("Where x and y point")).toHaveValue("en");
});

test(
  "a workbook needs one keystroke, a pasted table adds to it, and names stay text in the download",
  THOROUGH,
  async ({ page }) => {
    await open(page, "editor");
    const sheets = {
      Benchmarks: [
        ["Point", "H"],
        ["RA", 312.45],
      ],
      Line: [
        ["Station", "BS", "FS"],
        ["RA", 1.712, ""],
        ["a;=1+1", 0.903, 0.478],
        ["RA", "", 2.141],
      ],
    };
    await openFile(page, "levelling.xlsx", workbook(sheets));
    await expect(button(page, "Take it in")).toBeFocused();
    await page.keyboard.press("Enter");
    await expectValue(page, "x", 313.686);

    await paste(page.locator("body"), "from\tto\tdh\nRA\tB\t1,5\nRA\tC\tsee notes\n");
    await expect(page.getByRole("dialog").getByRole("alert")).toContainText("line 3");
    await button(page, "Leave this row out").click();
    await button(page, "Take it in").click();
    await expectValue(page, ["x", 1], 313.95);
    expect((await downloaded(page, button(page, "Download as CSV"))).text).toContain("a;'=1+1,313.68600");
  },
);

test(
  "the preview tells what a workbook hides and where it disagrees, and asks before adding it twice",
  THOROUGH,
  async ({ page }) => {
    const rows = [
      ["Point", "BS", "FS", "RL"],
      ["RA", 1.712, "", 312.45],
      ["N", "", 0.478, 313.694],
    ];
    const file = workbook({ Line: rows, Old: { rows, state: "hidden" } });
    await open(page, "editor");
    await openFile(page, "levelling.xlsx", file);
    const dialog = page.getByRole("dialog");
    await expect(dialog).toContainText("This sheet is hidden");
    await expect(dialog).toContainText(/line 3: .*313\.694.*they give 313\.684/);
    await button(page, "Take it in").click();
    await expectValue(page, "x", 313.684);

    await paste(page.locator("body"), rows.map((row) => row.join("\t")).join("\n"));
    await expect(button(page, "Take it in")).toBeDisabled();
    await dialog.getByLabel("add only what is new").check();
    await expect(dialog).toContainText("There is nothing new");
    expect((await new AxeBuilder({ page }).include("dialog").analyze()).violations).toEqual([]);
  },
);
