import { answer, button, cell, downloaded, EXAMPLE_IDS, expect, field, link, open, test, THOROUGH } from "./helpers";

/** A4 less its margins, in CSS pixels. */
const PRINTABLE = { width: 657, height: 990 };

async function pagesOf(page) {
  return (await page.pdf({ preferCSSPageSize: true })).toString("latin1").match(/\/Type\s*\/Page\b/g).length;
}

test("the parallelogram prints both ways, up to date and without controls", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await open(page, "parallelogram");
  await field(page, "a").fill("8.");
  await page.keyboard.press("1");
  const printedLast = await page.evaluate(() => {
    dispatchEvent(new Event("beforeprint"));
    return document.querySelector('[data-quantity="x0"] [data-value]').dataset.value;
  });
  expect(printedLast).toBe("8.1");
  const solutionPages = await pagesOf(page);
  await link(page, "Practice").click();
  await answer(page, ["n"], "4");
  expect(await pagesOf(page)).toBeLessThanOrEqual(solutionPages);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("button:visible, input:visible")).toHaveCount(0);
  await expect(page.locator(".task-figure svg")).toBeVisible();
  await expect(cell(page, "N").locator("..")).toBeVisible();
  await expect(page.locator("html")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await expect(page.locator("h1")).toHaveCSS("color", "rgb(0, 0, 0)");
});

for (const language of ["en", "sl"])
  test(`the parallelogram prints on at most 6 pages (${language})`, async ({ page }) => {
    await open(page, `parallelogram?lang=${language}`);
    expect(await pagesOf(page)).toBeLessThanOrEqual(6);
  });

test("Further analysis is on paper and in LaTeX only when it is chosen", THOROUGH, async ({ page }) => {
  await open(page, "parallelogram");
  const solution = button(page.getByRole("group", { name: "LaTeX" }), "Worked solution");
  const stepsInLatex = async () => (await downloaded(page, solution)).text.match(/\\subsection/g).length;
  const stepsOnPaper = async () => {
    await page.emulateMedia({ media: "print" });
    const count = await page.locator("section[data-step]:visible").count();
    await page.emulateMedia({ media: "screen" });
    return count;
  };
  await button(page, "Share, print, export").click();
  expect([await stepsInLatex(), await stepsOnPaper()]).toEqual([11, 11]);
  await page.getByLabel("Include the further analysis").check();
  expect([await stepsInLatex(), await stepsOnPaper()]).toEqual([18, 18]);
});

test("nothing is clipped on paper", THOROUGH, async ({ page }) => {
  await page.setViewportSize(PRINTABLE);
  await page.emulateMedia({ media: "print" });
  for (const route of EXAMPLE_IDS.flatMap((id) => [id, `${id}/practice`])) {
    await open(page, route);
    await page.locator(`main[data-mode="${route.includes("/") ? "practice" : "solution"}"]`).waitFor();
    const spilling = await page.$$eval(
      ".block",
      (blocks, { height }) =>
        blocks
          .filter(
            (block) =>
              block.offsetHeight > height ||
              block.firstElementChild.scrollWidth > block.firstElementChild.clientWidth + 2,
          )
          .map((block) => block.querySelector("[data-quantity]")?.dataset.quantity ?? block.className),
      PRINTABLE,
    );
    expect.soft(spilling, route).toEqual([]);
  }
});

test("the share panel prints the view asked for", THOROUGH, async ({ page }) => {
  await open(page, "parallelogram");
  await page.evaluate(
    () => void (window.print = () => (document.body.dataset.printed = document.querySelector("main").dataset.mode)),
  );
  await button(page, "Share, print, export").click();
  await button(page.getByRole("group", { name: "Print" }), "Blank exercise").click();
  await expect(page.locator("body")).toHaveAttribute("data-printed", "practice");
});

for (const language of ["en", "sl"])
  test(`the formula sheet prints on two pages (${language})`, THOROUGH, async ({ page }) => {
    await open(page, `formulas?lang=${language}`);
    expect(await pagesOf(page)).toBe(2);
  });

test("a class set has an exercise and a link for each name, and a key that fits them", async ({ page }) => {
  await open(page, "parallelogram/class");
  await page.getByLabel("Public address").fill("https://example.org/");
  await page.getByLabel("Names or student numbers").fill("26200417\n\n<b>Č & Ž</b>\n26200417");
  await expect(button(page, "Print 2 sheets and the key")).toBeEnabled();
  const codes = page.locator("[data-variant] [data-link]");
  await expect(codes.first()).toHaveAttribute(
    "data-link",
    /^https:..example.org.#.parallelogram.practice.*variant=26200417/,
  );
  await expect(codes.last()).toHaveAttribute("data-link", /variant=%3Cb%3E/);
  await expect(page.locator(".task-sheets")).not.toContainText("example.org");
  const [area] = (await page.locator("[data-key] p").first().textContent()).match(/[\d.]+/);
  await open(page, "parallelogram/practice?variant=26200417");
  await answer(page, ["y"], area);
  await expect(cell(page, "y")).toHaveAttribute("data-verdict", "right");
});

test("the solution downloads as LaTeX, Slovenian letters included", async ({ page }) => {
  await open(page, "parallelogram?lang=sl");
  await button(page, "Deli, natisni, izvozi").click();
  const { name, text } = await downloaded(page, button(page.getByRole("group", { name: "LaTeX" }), "Rešitev"));
  expect(name).toBe("parcela-v-obliki-paralelograma-rešitev.tex");
  expect(text).toMatch(/^\\documentclass.*zapišemo enačbo popravkov.*41\{,\}148.*\\end\{document\}\n$/s);
});

test("the answer key sets each symbol close to its value", THOROUGH, async ({ page }) => {
  await open(page, "polar-point/class");
  await page.locator("textarea").fill("26200417");
  const symbol = page.locator("[data-key] .light-tex").first();
  await expect(symbol).toHaveText("yT");
  expect((await symbol.boundingBox()).width).toBeLessThan(30);
});

test("the key of a class set has the blunder's outcome, and every point of a traverse", THOROUGH, async ({ page }) => {
  await open(page, "levelling-blunder/class");
  await page.locator("textarea").fill("26200417");
  await expect(page.locator("[data-key]")).toContainText(/global test fails.*Most likely blunder: (.+?)\..*Without \1/);
  await open(page, "free-network/class");
  const results = page.locator("[data-key] p", { hasText: "Results" });
  await expect(results).toContainText(/yA.*xA.*yB.*xB.*yC.*xC.*yD.*xD/);
});

test("every sheet of a class set is one page in the same type, and an exam has no code", THOROUGH, async ({ page }) => {
  await open(page, "parallelogram/class");
  await page.locator("textarea").fill("1\n2\n3\n4\n5");
  await expect(button(page, "Print 5 sheets and the key")).toBeEnabled();
  await expect(page.locator(".qr")).toHaveCount(5);
  await page.getByLabel("exam").check();
  await expect(page.locator(".qr")).toHaveCount(0);
  expect(await pagesOf(page)).toBe(5 + 1);
  await page.emulateMedia({ media: "print" });
  const sizes = await page.$$eval(".paper-task", (tasks) => tasks.map((task) => getComputedStyle(task).fontSize));
  expect(new Set(sizes).size).toBe(1);
  await page.emulateMedia({ media: "screen" });
  await page.getByLabel("Blanks for the answers").check();
  await expect(page.locator('[data-variant="1"] [data-quantity="N"] .rule').first()).toBeVisible();
});
