import AxeBuilder from "@axe-core/playwright";
import {
  answer,
  button,
  cell,
  downloaded,
  expect,
  fixturePath,
  inNewProfile,
  link,
  open,
  test,
  THOROUGH,
} from "./helpers";

async function setAssignment(page, titles, feedback = "right or wrong") {
  await open(page, "assignments");
  await button(page, "New assignment").click();
  await page.getByLabel("Title", { exact: true }).fill("Week 3");
  await page.getByLabel("Due date").fill("2027-03-15");
  for (const title of titles) {
    await button(page, "Add an exercise").click();
    await page
      .getByRole("button", { name: `Add ${title}` })
      .first()
      .click();
    await expect(page.getByRole("dialog")).toHaveCount(0);
  }
  await page.getByLabel(feedback, { exact: true }).check();
}

async function studentLink(page) {
  await link(page, "Give out").click();
  return page.getByRole("textbox", { name: "The link for your students" }).inputValue();
}

async function start(page, number = "26200417") {
  await page.getByLabel("Name", { exact: true }).fill("Ana Novak");
  await page.getByLabel("Student number").fill(number);
  await button(page, "Start").click();
  await page.locator(".answers").waitFor();
}

/** The parallelogram's area from the numbers in the statement, adjusted here by its one condition. */
async function areaOnPage(page) {
  const tex = (await page.locator(".statement annotation").allTextContents()).join(" ");
  const numbers = tex
    .replace(/\^\{?\\circ\}?/g, " ")
    .match(/\d+(\.\d+)?/g)
    .map(Number);
  const [a, sa, b, sb, c, sc, degrees] = numbers;
  const alpha =
    ((degrees + (numbers.length > 8 ? numbers[7] : 0) / 60 + (numbers.length > 9 ? numbers[8] : 0) / 3600) * Math.PI) /
    180;
  const q = [sa / 100, sb / 100, sc / 100, (numbers.at(-1) * Math.PI) / 10800].map((sigma) => sigma ** 2);
  const diagonal = Math.sqrt(a * a + b * b - 2 * a * b * Math.cos(alpha));
  const slopes = [a - b * Math.cos(alpha), b - a * Math.cos(alpha), -diagonal, a * b * Math.sin(alpha)].map(
    (top) => top / diagonal,
  );
  const k = (c - diagonal) / slopes.reduce((total, slope, i) => total + slope * slope * q[i], 0);
  const [x, y, , angle] = [a, b, c, alpha].map((value, i) => value + q[i] * slopes[i] * k);
  return (x * y * Math.sin(angle)).toFixed(3);
}

const asFile = ({ name, text }) => ({ name, mimeType: "application/json", buffer: Buffer.from(text) });

test(
  "an assignment is set, worked, handed in, opened on another device, and shown marked by the second link",
  THOROUGH,
  async ({ page, browser }) => {
    await setAssignment(page, ["Parallelogram"]);
    await page.getByLabel("Points for exercise 1, part a)").fill("2,5");
    await expect(page.locator(".facts")).toHaveText("Due 15 March 2027 · 1 exercise · 2.5 points");
    const student = await inNewProfile(browser, await studentLink(page));
    await expect(student.getByText("cannot prevent cheating")).toBeVisible();
    await start(student);
    await link(student.getByRole("navigation"), "Hand in").click();
    await expect(student.getByText("Exercise 1, part a): not begun")).toBeVisible();
    await link(student, "Exercise 1, part a)").click();
    const area = await areaOnPage(student);
    await answer(student, ["y"], `-${area}`);
    await expect(cell(student, "y")).toHaveAttribute("title", "This is not right.");
    await answer(student, ["y"], area);
    await expect(cell(student, "y")).toHaveAttribute("data-verdict", "right");
    await link(student.getByRole("navigation"), "Hand in").click();
    const handIn = await downloaded(student, button(student, "Save the hand-in file"));
    expect(JSON.parse(handIn.text).exercises).toEqual([{ answers: { "y:0,0": { text: area } }, formulas: {} }]);

    const other = await inNewProfile(browser, page.url().replace(/#.*/, "#/assignment"));
    await other.getByLabel("Open a file").setInputFiles(asFile(handIn));
    await expect(cell(other, "y")).toHaveValue(area);

    const second = await downloaded(page, button(page, "Save it as a file"));
    await other.goto(other.url().replace(/#.*/, "#/assignment"));
    await other.getByLabel("Open a file").setInputFiles(asFile(second));
    await expect(other.locator(".total")).toContainText("2.5 of 2.5 points");
    await other.getByText("Worked solution with your numbers").click();
    const solved = await other.locator('[data-quantity="y"] [data-value]').getAttribute("data-value");
    expect(Number(solved)).toBeCloseTo(Number(area), 2);
  },
);

test("without feedback no route, key or page tells anything of an answer", THOROUGH, async ({ page }) => {
  await open(page, "assignment");
  await page.getByLabel("Open a file").setInputFiles(fixturePath("assignment-1.json"));
  await start(page);
  await page.getByText("Your working").click();
  for (const input of await page.locator("input[data-formula], .parts input[data-cell]").all()) await input.fill("1");
  await page.keyboard.press("F1");
  await page.keyboard.press("Enter");
  const address = page.url();
  for (const view of ["", "/practice", "/present", "/class"]) {
    await page.goto(address.replace("?", `${view}?level=model&variant=1&step=3&`));
    await expect(page.locator(".answers")).toBeVisible();
    await expect(
      page.locator('[data-verdict]:not([data-verdict="unreadable"]), [data-cause], [data-homework]'),
    ).toHaveCount(0);
    await expect(page.locator('[data-value]:not([data-value="0"], [data-value="1"])')).toHaveCount(0);
    await expect(page.getByRole("button", { name: /Hint|Show the answer|Calculator|Share/ })).toHaveCount(0);
  }
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await open(page, "my-work");
  await expect(link(page, "Week 1")).toBeVisible();
  await expect(page.locator("progress")).toHaveCount(0);
  await open(page, "assignments");
  await expect(link(page, "Week 1")).toHaveCount(0);
});

test("without feedback a student sees the units and how a bare angle was read, and r is not given away", async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, "assignment");
  await page.getByLabel("Open a file").setInputFiles(fixturePath("assignment-triangle.json"));
  await start(page);
  await expect(page.getByText("angles at least to 0.1″")).toBeVisible();
  const first = page.locator('[data-part="a"]');
  await expect(first).not.toContainText("180");
  await answer(page, ["r"], "2");
  await expect(first.locator(".is-formulas")).toContainText("180");
  await expect(first.locator(".lead.is-matrix")).toContainText("180");
  await answer(page, ["f"], "-0.0001164");
  expect(await cell(page, "f").evaluate((input) => input.scrollWidth - input.clientWidth)).toBeLessThanOrEqual(0);
  await expect(first.locator(".gap .unit")).toHaveText("rad");
  await answer(page, ["vAngles"], "0.41");
  const second = page.locator('[data-part="b"]');
  await expect(second.locator(".gap .unit").first()).toHaveText("° ′ ″");
  await expect(second.locator(".feedback")).toContainText("read as degrees: 0°24′36″");
  await answer(page, ["vAngles"], '0.41"');
  await expect(second.locator(".feedback")).toHaveCount(0);
});

test("a mock exam gives no feedback until it is finished", async ({ page }) => {
  await open(page, "exercises");
  await link(page, "Set yourself a mock exam").click();
  await button(page, "Start the mock exam").click();
  const blank = page.locator(".parts input[data-cell]").first();
  await blank.fill("987654");
  await blank.press("Enter");
  await expect(blank).not.toHaveAttribute("data-verdict");
  await link(page.getByRole("navigation"), "Finish").click();
  await button(page, "Finish and see the marks").click();
  await expect(page.locator(".total")).toContainText("earn 0 of");
  await expect(blank).toHaveAttribute("data-verdict", "wrong");
});

test("three tasks print on at most two pages for each of groups A and B, with a key of every part", async ({
  page,
}) => {
  await open(page, "assignments");
  await page.getByLabel("Open an assignment’s file").setInputFiles(fixturePath("assignment-1.json"));
  await page.getByRole("heading", { name: "While students work" }).waitFor();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await link(page, "Print").click();
  await page.getByLabel("groups A and B").check();
  await expect(button(page, "Print 2 sheets and the key")).toBeEnabled();
  const [first, second] = await page.locator(".task-sheet > div").allTextContents();
  expect(first).not.toBe(second);
  for (const label of await page
    .locator('[data-variant="B"] .paper-task')
    .first()
    .locator(".asked > b")
    .allTextContents())
    await expect(page.locator('[data-key="A"] .key-task').first()).toContainText(label);
  await page.getByLabel("Answer key on the last pages").uncheck();
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
  expect(pdf.match(/\/Type\s*\/Page\b/g).length).toBeLessThanOrEqual(4);
});
