import { readdirSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { DRILLS } from "../src/bank/drills/listing";
import { exercisePage } from "../src/bank/pages";
import { CHAPTERS } from "../src/examples/contents";
import { APP } from "../src/text/page";
import {
  answer,
  button,
  cell,
  EXAMPLE_IDS,
  expect,
  field,
  fixturePath,
  open,
  sampled,
  test,
  THOROUGH,
  WCAG,
} from "./helpers";

const LOOKS = [
  ["light", "en"],
  ["dark", "sl"],
  ["dark", "en"],
  ["light", "sl"],
];
const PAGES = ["", "chapter-weights", "editor", "parallelogram/class", "exercises"];
const PLAINER_PAGES = ["formulas", "errata", "weights", "my-work", "assignments", "assignment", "mock-exam"];
const BANK_IDS = readdirSync(new URL("../src/bank/exercises", import.meta.url)).map((file) =>
  file.replace(".json", ""),
);
// The bank's exercises share one page, so a few with different figures, tables and parts stand for them.
const EXERCISE_IDS = process.env.AXE_ALL
  ? BANK_IDS
  : ["tower-height", "braced-quadrilateral", "sag-of-a-cable", "control-network-for-a-bridge", "ellipse-of-a-beacon"];
const ROUTES = sampled(
  [
    ...new Set([...PAGES, ...PLAINER_PAGES, ...CHAPTERS.flatMap(({ page }) => [page, `${page}/present`])]),
    ...EXAMPLE_IDS.flatMap((id) => [id, `${id}/practice`, `${id}/practice?level=model`, `${id}/present`]),
    ...[...EXERCISE_IDS, ...Object.keys(DRILLS)].map(exercisePage).flatMap((page) => [page, `${page}/practice`]),
  ],
  [...PAGES, "river-width", "polar-point/practice", "levelling-network/present", "exercise-tower-height/practice"],
);

async function openOwnAssignment(page, tab) {
  await open(page, "assignments");
  await page.locator('input[type="file"]').setInputFiles(fixturePath("assignment-1.json"));
  await page.locator(`.stages a[href*="tab=${tab}"]`).click();
}

async function receiveAssignment(page) {
  await open(page, "assignment");
  await page.getByLabel("Open a file").setInputFiles(fixturePath("assignment-1.json"));
  await page.getByLabel("Name", { exact: true }).fill("Ana Novak");
  await page.getByLabel("Student number").fill("26200417");
}

async function startAssignment(page) {
  await receiveAssignment(page);
  await button(page, "Start").click();
  await page.locator(".answers").waitFor();
}

async function editCopyOf(page, route) {
  await open(page, route);
  await button(page, "Edit a copy").click();
  await page.locator(".editor").waitFor();
}

/** Pages that have no address until something has been done, and how to get to each. */
const STATES = {
  "the calculator": async (page) => {
    await open(page, "triangle/practice");
    await button(page, "Calculator").click();
    for (const line of ["M = [1 2; 3 4]", "M * nothing"]) {
      await page.locator("[data-calculator]").fill(line);
      await page.keyboard.press("Enter");
      await expect(page.locator(".calculator li").last()).toContainText(line);
    }
  },
  "the exercise editor": async (page) => {
    await editCopyOf(page, "exercise-angles-round-a-station");
    await page.locator('a[href^="#/editor/write"]').click();
    await page.locator(".author-preview .prose").first().waitFor();
  },
  "a fit in the editor": (page) => editCopyOf(page, "road-grade"),
  "My work with begun work": async (page) => {
    await open(page, "triangle/practice");
    await answer(page, ["r"], "1");
    await open(page, "my-work");
    await page.locator(".subject li").first().waitFor();
  },
  "setting an assignment": (page) => openOwnAssignment(page, "set"),
  "giving out an assignment": (page) => openOwnAssignment(page, "give"),
  "printing an assignment": (page) => openOwnAssignment(page, "paper"),
  "marking an assignment": (page) => openOwnAssignment(page, "mark"),
  "a received assignment": receiveAssignment,
  "working on an assignment": startAssignment,
  "handing in an assignment": async (page) => {
    await startAssignment(page);
    await page.getByRole("navigation").getByRole("link", { name: "Hand in" }).click();
  },
};

async function expectNoViolations(page) {
  // The inside of a formula is hidden from screen readers, takes its colour from outside, and is most of the page.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .exclude(".katex-html")
    .exclude(".katex-mathml")
    .options({ resultTypes: ["violations"], runOnly: WCAG, rules: { "empty-table-header": { enabled: true } } })
    .analyze();
  expect(
    violations.map(
      ({ id, nodes }) =>
        `${id} ×${nodes.length}: ${nodes[0].html.slice(0, 160)} ${nodes[0].failureSummary.slice(0, 240)}`,
    ),
  ).toEqual([]);
}

async function expectAccessible(page) {
  // Parts of a page are loaded after its heading.
  await expect(page.getByText(APP.loading[0]).or(page.getByText(APP.loading[1]))).toHaveCount(0);
  await expectNoViolations(page);
  for (const width of [640, 360]) {
    await page.setViewportSize({ width, height: 640 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  }
}

/** The pages take the four looks in turn; AXE_ALL=1 checks each in all four, which takes four times as long. */
const looksAt = (index) => (process.env.AXE_ALL ? LOOKS : [LOOKS[index % LOOKS.length]]);
const CLAIM = "no axe violation, and no sideways scrolling at 360 px or 200 %";

for (const [index, route] of ROUTES.entries())
  for (const [colorScheme, language] of looksAt(index))
    test(`#/${route} in ${colorScheme} ${language}: ${CLAIM}`, async ({ page }) => {
      await page.emulateMedia({ colorScheme });
      await open(page, `${route}${route.includes("?") ? "&" : "?"}lang=${language}`);
      await expect(page.locator("main > [role=alert]")).toHaveCount(0);
      await expectAccessible(page);
    });

for (const [index, state] of sampled(Object.keys(STATES), ["working on an assignment"]).entries())
  for (const [colorScheme, language] of looksAt(index))
    test(`${state} in ${colorScheme} ${language}: ${CLAIM}`, async ({ page }) => {
      await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
      await STATES[state](page);
      if (language === "sl") await page.getByRole("button", { name: /^SL/ }).click();
      await expect(page.locator("html")).toHaveAttribute("lang", language);
      await expectAccessible(page);
    });

for (const colorScheme of sampled(["light", "dark"], ["dark"]))
  test(`verdicts, faults, panels and dialogs in ${colorScheme} have no axe violation`, THOROUGH, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await open(page, "weights-correlated/practice");
    for (const [place, text] of [
      [["cov"], "1"],
      [["cov", 1, 1], "2"],
      [["Q", 1, 1], "0.6667"],
      [["Q"], "0.3"],
      [["P"], "x"],
    ])
      await answer(page, place, text);
    await page.keyboard.press("F1");
    await expectNoViolations(page);
    await open(page, "weights-correlated");
    await cell(page, "P").click();
    await field(page, "rho").fill("2");
    await expectNoViolations(page);
    await button(page, "Share, print, export").click();
    await page.getByLabel("Public address").waitFor();
    await expectNoViolations(page);
    await open(page, "levelling-network");
    await button(page, "Edit a copy").click();
    await page.getByLabel("Observations, row 1, to").fill("nowhere");
    await expectNoViolations(page);
    await page.setViewportSize({ width: 360, height: 640 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

test("a screen reader gets each entry with its row and column, and the figure in words", async ({ page }) => {
  await open(page, "parallelogram");
  await expect(cell(page, "N", 1, 2)).toHaveAccessibleName("N, row y, column A: 1.5988");
  await expect(page.locator(".task-figure svg")).toHaveAccessibleName(/A parallelogram with the sides/);
});
