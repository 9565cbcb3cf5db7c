import { expect, fixturePath, parallelogramArea } from "../helpers";
import { test } from "./driver";

const PRACTICE = "parallelogram/practice?method=parametric";

const cell = (id, row = 0, column = 0) => `[data-quantity="${id}"] [data-cell="${row},${column}"]`;
const button = (name) => `xpath///button[normalize-space()="${name}" or @aria-label="${name}"]`;
const expectArea = (tab, side) => tab.expectNumber(cell("y")).toBeCloseTo(parallelogramArea(side, 6, 7.1, 60), 6);

test("an example follows a changed side, and keeps it over a reload", async ({ tab }) => {
  const side = '[data-field="a"]';
  await tab.open("parallelogram");
  await expectArea(tab, 8);
  await tab.type(side, "8,25");
  await expectArea(tab, 8.25);
  await tab.reload();
  await tab.expectTyped(side).toBe("8,25");
  await expectArea(tab, 8.25);
});

test("answers are marked, a mistake is named, and both are kept over a reload", async ({ tab }) => {
  await tab.open(PRACTICE);
  // A side's σ is 5 cm. The angle's is 30′, and its square belongs here in radians.
  await tab.type(cell("cov", 0, 0), "0.0025\n");
  await tab.type(cell("cov", 3, 3), "900\n");
  const expectMarks = async () => {
    await tab.expectVerdict(cell("cov", 0, 0)).toBe("right");
    await tab.expectVerdict(cell("cov", 3, 3)).toBe("wrong");
    await tab.expectText(".feedback li").toMatch("not converted to radians");
  };
  await expectMarks();
  await tab.reload();
  await expectMarks();
});

test("the calculator computes with the task's data, and puts a matrix into its blanks", async ({ tab }) => {
  await tab.open(PRACTICE);
  await tab.click(button("Calculator"));
  await tab.type("[data-calculator]", "P = diag(sigma_a^2 ./ [sigma_a sigma_b sigma_c sigma_alpha].^2)\n");
  await tab.click('.calculator button[aria-label^="Put into"]');
  await tab.expectNumber(cell("P", 3, 3)).toBeCloseTo((0.05 / (Math.PI / 360)) ** 2, 3);
  await tab.expectVerdict(cell("P", 3, 3)).toBe("right");
});

test("an edit in the editor is undone from the keyboard, and redone", async ({ tab }) => {
  await tab.open("parallelogram");
  await tab.click(button("Edit a copy"));
  // One key is one edit, however slowly the keys arrive.
  await tab.type('[aria-label="Observations, row 1, value"]', "9");
  await expectArea(tab, 9);
  await tab.pressWithControl("z");
  await expectArea(tab, 8);
  await tab.click(button("Redo"));
  await expectArea(tab, 9);
});

test("an assignment is opened from its file, answered, and handed in after a reload", async ({ tab }) => {
  await tab.open("assignment");
  await tab.chooseFile(fixturePath("assignment-1.json"));
  await tab.type(".who label:nth-child(1) input:not([type=file])", "Ana Čeh");
  await tab.type(".who label:nth-child(2) input:not([type=file])", "26200417\n");
  await tab.type(cell("n0"), "3\n");
  await tab.reload();
  await tab.expectTyped(cell("n0")).toBe("3");
  await tab.click(".stages .ending");
  await tab.click(button("Save the hand-in file"));
  const handIn = await tab.savedJson();
  expect(handIn).toMatchObject({ name: "Ana Čeh", studentNumber: "26200417" });
  expect(handIn.exercises[0].answers).toEqual({ "n0:0,0": { text: "3" } });
});
