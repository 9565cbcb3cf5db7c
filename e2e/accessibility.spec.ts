import AxeBuilder from "@axe-core/playwright";
import { CHAPTERS } from "../src/examples/contents";
import { answer, button, cell, EXAMPLE_IDS, expect, field, open, sampled, test } from "./helpers";

const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
const LOOKS = [
  ["light", "en"],
  ["dark", "sl"],
  ["dark", "en"],
  ["light", "sl"],
];
const PAGES = ["", "chapter-weights", "formulas", "editor", "parallelogram/class", "errata", "weights"];
const ROUTES = sampled(
  [
    ...new Set([...PAGES, ...CHAPTERS.flatMap(({ page }) => [page, `${page}/present`])]),
    ...EXAMPLE_IDS.flatMap((id) => [id, `${id}/practice`, `${id}/practice?level=model`, `${id}/present`]),
  ],
  [
    ...PAGES.filter((page) => !["formulas", "errata", "weights"].includes(page)),
    "river-width",
    "polar-point/practice",
    "triangle/practice?level=model",
    "levelling-network/present",
  ],
);

async function expectNoViolations(page) {
  // The inside of a formula is hidden from screen readers, takes its colour from outside, and is most of the page.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .exclude(".katex-html")
    .exclude(".katex-mathml")
    .options({ resultTypes: ["violations"], runOnly: WCAG })
    .analyze();
  expect(
    violations.map(
      ({ id, nodes }) =>
        `${id} ×${nodes.length}: ${nodes[0].html.slice(0, 160)} ${nodes[0].failureSummary.slice(0, 240)}`,
    ),
  ).toEqual([]);
}

// The routes take the four looks in turn; AXE_ALL=1 checks each in all four, which takes four times as long.
for (const [index, route] of ROUTES.entries())
  for (const [colorScheme, language] of process.env.AXE_ALL ? LOOKS : [LOOKS[index % LOOKS.length]])
    test(`#/${route} in ${colorScheme} ${language}: no axe violation, and no sideways scrolling at 360 px or 200 %`, async ({
      page,
    }) => {
      await page.emulateMedia({ colorScheme });
      await open(page, `${route}${route.includes("?") ? "&" : "?"}lang=${language}`);
      await expectNoViolations(page);
      for (const width of [640, 360]) {
        await page.setViewportSize({ width, height: 640 });
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      }
    });

for (const colorScheme of sampled(["light", "dark"], ["dark"]))
  test(`verdicts, faults, panels and dialogs in ${colorScheme} have no axe violation`, async ({ page }) => {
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
