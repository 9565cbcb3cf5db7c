import AxeBuilder from "@axe-core/playwright";
import { answer, button, cell, expect, open, paste, test, THOROUGH } from "./helpers";

const ROUTE = "parallelogram/practice?method=parametric";

const input = (page) => page.locator("[data-calculator]");
const newest = (page) => page.locator(".calculator li").last();
const result = (page) => newest(page).locator("[data-calculator-result]");

async function compute(page, line) {
  await input(page).fill(line);
  await input(page).press("Enter");
  await expect(newest(page).locator("code")).toHaveText(line);
}

test(
  "on a phone the parallelogram is worked from B to the area with the calculator alone",
  THOROUGH,
  async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 740 });
    await open(page, ROUTE);
    await expect(input(page)).toHaveCount(0);
    await button(page, "Calculator").click();
    const steps = [
      ["P", "P = diag(sigma_a^2 ./ [sigma_a sigma_b sigma_c σ_α].^2)"],
      ["x0", "x₀ = [a; b; alpha]"],
      [undefined, "d = sqrt(a^2 + b^2 - 2*a*b*cos(alpha)); % the diagonal"],
      ["B", "B = -[1 0 0; 0 1 0; [a-b*cos(α) b-a*cos(α) a*b*sin(α)]/d; 0 0 1]"],
      ["f", "f = [0; 0; d - c; 0]"],
      ["N", "N = B' * P * B"],
      ["t", "t = B' * P * f"],
      ["NInv", "Ninv = N^-1"],
      ["Delta", "Delta = inv(N) * t"],
      ["x", "x = x0 + Δ"],
      ["y", "S = x(1) * x(2) * sin(x(3))"],
    ];
    for (const [id, line] of steps) {
      await compute(page, line);
      if (!id) continue;
      await newest(page).getByRole("button", { name: "Put into" }).click();
      await expect(cell(page, id)).toHaveAttribute("data-verdict", "right");
      await expect(page.locator(`[data-quantity="${id}"] input:not([data-verdict="right"])`)).toHaveCount(0);
    }
    expect(Number(await cell(page, "y").inputValue())).toBeCloseTo(41.15, 2);
    await expect(cell(page, "y")).toBeInViewport();
    const [blank, panel] = await Promise.all(
      [cell(page, "y"), page.locator(".calculator")].map((part) => part.boundingBox()),
    );
    expect(blank.y + blank.height).toBeLessThan(panel.y);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

    await button(page, "Type [").click();
    await expect(input(page)).toHaveValue("[");
    expect((await new AxeBuilder({ page }).include(".calculator").analyze()).violations).toEqual([]);
  },
);

test("lines know only what was entered, are recomputed, can be edited, and are saved", async ({ page }) => {
  await open(page, ROUTE);
  await button(page, "Calculator").click();
  await compute(page, "2 * t");
  await expect(result(page)).toContainText("Fill in t(1), t(2), t(3) first");
  for (const row of [0, 1, 2]) await answer(page, ["t", row], `${row + 11}`);
  await expect(result(page)).toHaveText(/22.*24.*26/);

  await button(page, "Edit line 1: 2 * t").click();
  await compute(page, "t(1) * 1°30'");
  await expect(page.locator(".calculator li")).toHaveCount(1);
  await compute(page, "111.11 gon");
  await expect(result(page).getByRole("img", { name: "99°59′56.4″" })).toBeVisible();
  await cell(page, "l", 3).focus();
  await newest(page).getByRole("button", { name: "Put into" }).click();
  await expect(cell(page, "l", 3)).toHaveValue(/^1\.74531/);
  await button(page.locator(".calculator"), "Undo").click();
  await expect(cell(page, "l", 3)).toHaveValue("");
  await paste(input(page), "M = [1 2\n3 4];\ndet(M) * 1,5");

  await page.goto(`#/${ROUTE}&lang=sl`);
  await page.reload();
  await button(page, "Kalkulator").click();
  await expect(page.locator(".calculator li")).toHaveCount(4);
  await expect(result(page)).toContainText("z decimalno piko");
});

test("a line that takes too long is stopped, and the others go on", THOROUGH, async ({ page }) => {
  await open(page, `${ROUTE}&level=model`);
  await button(page, "Calculator").click();
  await compute(page, "E = eye(100); k = 2^52 - 1;");
  await compute(page, "E^k + ".repeat(300) + "E");
  await expect(result(page)).toContainText("took too long", { timeout: 20_000 });
  await compute(page, "trace(E) + a");
  await expect(result(page)).toContainText("108");
});

test.describe("offline", () => {
  test.use({ serviceWorkers: "allow" });

  test(
    "the calculator is fetched only when it is opened, and opens without a connection",
    THOROUGH,
    async ({ page, context }) => {
      await open(page, ROUTE);
      await page.waitForFunction(() => navigator.serviceWorker.controller);
      expect(page.workers().filter((worker) => worker.url().includes("calculator"))).toEqual([]);
      await context.setOffline(true);
      await page.reload();
      await button(page, "Calculator").click();
      await compute(page, "a * 2");
      await expect(result(page)).toContainText("16");
    },
  );
});
