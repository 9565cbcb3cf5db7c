import AxeBuilder from "@axe-core/playwright";
import {
  answer,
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

const START = { format: "izravnava/1", method: "parametric" };
const VALUES = ["32.51", "32.51", "32.90", "32.53"];
const levelled = (points) => ({
  ...START,
  title: "Line",
  network: {
    points,
    observations: VALUES.map((value) => ({ kind: "height", from: "A", to: "B", value, sigma: "1 cm" })),
  },
});
const LINE = levelled([{ name: "A", z: "0", fixed: "z" }, { name: "B" }]);

const values = (page) => page.locator(".form input[type=text]").evaluateAll((all) => all.map(({ value }) => value));
const removeButtons = (page) => page.locator('[data-table="networkObservations"] .line > button');

async function openProblem(page, problem) {
  await open(page, "editor");
  await openFile(page, "line.json", JSON.stringify(problem));
  await page.getByLabel("Title").waitFor();
}

async function openEditableCopy(page, example) {
  await open(page, example);
  await button(page, "Edit a copy").click();
  await page.getByLabel("Title").waitFor();
}

async function centreOf(locator) {
  await locator.evaluate((element) => element.scrollIntoView({ block: "center" }));
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

async function dragBy(page, handle, dx) {
  const [x, y] = await centreOf(handle);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y, { steps: 3 });
  await page.mouse.up();
}

test(
  "a row stays left out when another is removed, goes into the file, and is put back from the form",
  THOROUGH,
  async ({ page }) => {
    await openProblem(page, LINE);
    await page.$$eval("details", (folds) => folds.forEach((fold) => (fold.open = true)));
    await button(page, "Leave out the worst and adjust again").click();
    await field(page, "significance").fill("0.01");
    await removeButtons(page).nth(1).click();
    await expectValue(page, "x", 32.52);
    await expect(page.locator(".is-left-out").getByLabel(/value/i)).toHaveValue("32.90");
    const saved = JSON.parse((await downloaded(page, button(page, "Save as a file"))).text);
    expect([saved.alpha, saved.network.observations.map(({ leftOut }) => leftOut)]).toEqual([
      "0.01",
      [undefined, true, undefined],
    ]);
    await button(page, "Put it back").click();
    await expectValue(page, "x", (32.51 + 32.9 + 32.53) / 3);
  },
);

test("fixing a point ends a free adjustment, and says so", THOROUGH, async ({ page }) => {
  await openProblem(
    page,
    levelled([
      { name: "A", z: "100" },
      { name: "B", z: "132" },
    ]),
  );
  await button(page, "Adjust as a free network").first().click();
  await page.locator('[data-table="networkPoints"] .line select').first().selectOption("z");
  await expect(page.locator(".notice")).toContainText("no longer adjusted as a free one");
  await expectValue(page, "x", 100 + (32.51 + 32.51 + 32.9 + 32.53) / 4);
});

test("after the last row is removed, Ctrl+Z brings it back and touches no other", THOROUGH, async ({ page }) => {
  await openProblem(page, LINE);
  await page.locator('[data-table="networkObservations"]').getByLabel(/value/i).first().pressSequentially("7");
  const inEditor = await values(page);
  await removeButtons(page).last().click();
  await page.keyboard.press("Control+z");
  await expect.poll(() => values(page)).toEqual(inEditor);
  await open(page, "repeated-distance");
  await field(page, "d_1").pressSequentially("7");
  const inExample = await values(page);
  await page.locator('.row[data-observation="d_4"] > button').click();
  await expect(field(page, "d_4")).toHaveCount(0);
  await page.keyboard.press("Control+z");
  await expect.poll(() => values(page)).toEqual(inExample);
});

test("the slider follows its field into gon, and keeps a σ above zero", THOROUGH, async ({ page }) => {
  await open(page, "parallelogram");
  await field(page, "alpha").focus();
  await button(page, "Settings").click();
  await page.getByRole("radio", { name: "gon" }).check();
  await page.keyboard.press("Escape");
  await expect(field(page, "alpha")).toHaveValue("66.66667");
  for (let tick = 0; tick < 4; tick++) await page.getByRole("slider").press("ArrowRight");
  await expect(field(page, "alpha")).toHaveValue("66.66671");
  await field(page, "a.sigma").focus();
  await page.getByRole("slider").fill("-50");
  await expect(field(page, "a.sigma")).toHaveValue("1");
});

test(
  "own measurements are dragged only in a copy, and not by a slip; the way back survives a reload",
  THOROUGH,
  async ({ page }) => {
    await openEditableCopy(page, "new-point");
    const [measured, handle] = [await values(page), page.locator(".handle").first()];
    await button(page, "Move the points in a copy").waitFor();
    await expect(handle).toHaveCount(0);
    await button(page, "Move the points in a copy").click();
    await handle.waitFor();
    const copied = await values(page);
    await dragBy(page, handle, 3);
    expect(await values(page)).toEqual(copied);
    await dragBy(page, handle, 30);
    await expect.poll(() => values(page)).not.toEqual(copied);
    await page.reload();
    await link(page, "Back to the measured values").click();
    await expect.poll(() => values(page)).toEqual(measured);
  },
);

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  async function swipeUp(page, handle) {
    const [x, y] = await centreOf(handle);
    const [touch, before] = [await page.context().newCDPSession(page), await page.evaluate(() => scrollY)];
    await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
    for (let moved = 8; moved <= 56; moved += 8)
      await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x, y: y - moved }] });
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    return before;
  }

  test("a swipe from a point scrolls, until moving the points is switched on", THOROUGH, async ({ page }) => {
    await open(page, "new-point");
    const [measured, handle] = [await values(page), page.locator(".handle").first()];
    const top = await swipeUp(page, handle);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(top);
    expect(await values(page)).toEqual(measured);
    await button(page, "Move the points in a copy").click();
    await link(page, "Back to the measured values").waitFor();
    await swipeUp(page, handle);
    await expect.poll(() => values(page)).not.toEqual(measured);
  });
});

test(
  "a link of an unchanged example shows its numbers every time, and the reader's are one click away",
  THOROUGH,
  async ({ page }) => {
    await open(page, "parallelogram");
    const address = await sharedLink(page);
    await field(page, "a").fill("7.9");
    await page.goto(address);
    await expect(field(page, "a")).toHaveValue("8.00");
    await field(page, "a").fill("8.3");
    await page.reload();
    await expect(page.locator(".banner")).toContainText("You have changed");
    await page.goto(address);
    await expect(field(page, "a")).toHaveValue("8.00");
    await link(page, "My other work on this link").click();
    await expect(field(page, "a")).toHaveValue("8.3");
    await link(page, "Back to my own").click();
    await expect(field(page, "a")).toHaveValue("7.9");
  },
);

test("a chapter's code carries its sliders", THOROUGH, async ({ page, browser }) => {
  await open(page, "chapter-weights/present");
  await page.getByRole("slider").nth(1).fill("3");
  await button(page, "QR code (Q)").click();
  const other = await inNewProfile(
    browser,
    await page.getByRole("textbox", { name: "Link", exact: true }).inputValue(),
  );
  await expect(other.getByRole("slider").nth(1)).toHaveValue("3");
});

test("a class set keeps its list, and its links carry the datum, α and gon", THOROUGH, async ({ page, browser }) => {
  await open(page, "free-network?angles=gon");
  await page.locator(".opening .choice label").last().click();
  await page.$$eval("details", (folds) => folds.forEach((fold) => (fold.open = true)));
  await field(page, "significance").fill("0.01");
  await open(page, "free-network/class?angles=gon");
  await page.getByLabel("Names or student numbers").fill("Ana");
  await page.reload();
  const address = await page.locator('[data-variant="Ana"] [data-link]').getAttribute("data-link");
  const student = await inNewProfile(browser, address.replace("/practice", ""));
  await expect(student.locator(".opening .choice input").last()).toBeChecked();
  await expect(student.locator(".form")).toContainText("gon");
  await student.$$eval("details", (folds) => folds.forEach((fold) => (fold.open = true)));
  await expect(field(student, "significance")).toHaveValue("0.01");
});

test("My work lists each method with its progress, and its file brings the work to another browser", async ({
  page,
  browser,
}) => {
  for (const method of ["condition", "parametric"]) {
    await open(page, `repeated-distance/practice?method=${method}&variant=7`);
    await expect(cell(page, "n")).toHaveValue("");
    await answer(page, ["n"], "4");
  }
  await button(page, "Clear answers").click();
  await openProblem(page, LINE);
  await link(page, "My work").first().click();
  await expect(page.locator(".subject li")).toHaveText([
    /^Condition adjustment · variant 71 of \d+ done/,
    /^The problem/,
  ]);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  const { name, text } = await downloaded(page, button(page, "Save all work to a file"));
  const other = await inNewProfile(browser, page.url());
  await other
    .getByLabel("Merge a saved file")
    .setInputFiles({ name, mimeType: "application/json", buffer: Buffer.from(text) });
  await expect(other.locator(".subject h3").last()).toHaveText("Line");
  await link(other, "Condition adjustment · variant 7").click();
  await expect(cell(other, "n")).toHaveAttribute("data-verdict", "right");
});

test(
  "an imported book takes its file's name, and a variant's download says which it is",
  THOROUGH,
  async ({ page }) => {
    await open(page, "editor");
    await openFile(page, "Loop 3.csv", "from;to;dh [m];sigma [mm]\nA;B;1.000;2\nB;C;1.000;2\nC;A;-2.003;2\n");
    await page.locator("dialog button.primary").last().click();
    await expect(page.getByLabel("Title")).toHaveValue("Loop 3");
    await page.goto(`${page.url()}&variant=Ana`);
    await expect(page.getByText("shows a variant")).toBeVisible();
    expect((await downloaded(page, button(page, "Save as a file"))).name).toBe("loop-3-variant-ana.problem.json");
  },
);
