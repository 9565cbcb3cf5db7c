import { allLines, fieldBook, HILLS } from "../src/testing/field-books";
import { asGama } from "../src/testing/gama-files";
import {
  answer,
  button,
  cell,
  expect,
  expectValue,
  link,
  open,
  openFile,
  openFurther,
  test,
  THOROUGH,
  valueOf,
} from "./helpers";

const box = (page, table, row, column) => page.getByLabel(`${table}, row ${row}, ${column}`, { exact: true });

test("switching the datum beside the residuals moves the points and leaves the residuals", async ({ page }) => {
  await open(page, "free-network?step=9");
  const [residual, yC] = [await valueOf(page, "v", 3), await valueOf(page, "x", 4)];
  const step = page.locator("[data-step]", { has: page.locator('[data-quantity="v"]') });
  await step.getByLabel("Free, on A and B").click();
  await expect.poll(async () => Math.abs((await valueOf(page, "x", 4)) - yC)).toBeGreaterThan(1e-4);
  await expectValue(page, ["v", 3], residual, 8);
  await step.getByLabel("A and B fixed").click();
  await expectValue(page, "r", 5);
  await expect(step).toHaveAttribute("data-step", "9");
  await expect(cell(page, "v", 3)).toBeInViewport();
});

test(
  "a network with no datum is told its defect, and is adjusted freely only when asked",
  THOROUGH,
  async ({ page }) => {
    await open(page, "editor");
    await openFile(page, "free.gkf", asGama(fieldBook(HILLS, allLines([..."ABCD"], ["distance"]), { known: "ABCD" })));
    await expect(page.getByText("3 motions of the network undetermined")).toContainText("a rotation");
    await expect(page.locator("[data-step]")).toHaveCount(0);
    await button(page, "Adjust as a free network").click();
    await expectValue(page, "d", 3);
    await expectValue(page, "r", 6 - 8 + 3);
    await openFurther(page);
    await expect(page.locator(".weakest").first()).toBeAttached();
    await page.getByRole("combobox", { name: "Datum" }).selectOption("free, over chosen points");
    for (const row of [1, 2]) await box(page, "Points", row, "in the datum").selectOption("yes");
    // Two datum points can only move along their line, so their ellipses have no width.
    await expectValue(page, "ellipseB", 0);
    await link(page, "Practice").click();
    await answer(page, ["r"], "1");
    await expect(cell(page, "r")).toHaveAttribute("data-verdict", "right");
  },
);

test(
  "a vector's covariances and a sight's heights are edited in view, and a long sight is warned of",
  THOROUGH,
  async ({ page }) => {
    await open(page, "editor");
    await openFile(page, "space.gkf", asGama(fieldBook(HILLS, ["vector A T", "zenith A T"], { fixed: "A" })));
    await expectValue(page, ["x", 2], HILLS.T[2], 5);
    await expect(page.locator(".opening")).toContainText("the Earth curves away by 0.006 m");
    await box(page, "GNSS vectors", 1, "zz").fill("1000000000");
    await box(page, "Observations", 1, "instrument height").fill("1.7");
    await expectValue(page, ["x", 2], HILLS.T[2] + 0.1, 4);
    await expect(box(page, "Observations", 1, "target height")).toBeInViewport({ ratio: 1 });
  },
);
