import { expect, open, test } from "./helpers";

const rows = (count, row) => Array.from({ length: count }, (_, i) => row(i)).join("; ");
const patterned = (diagonal, rest) => rows(4, (i) => [0, 1, 2, 3].map((j) => (i === j ? diagonal : rest)).join(" "));
const all = (text) => rows(4, () => text);

const REPEATED = {
  n: "4",
  n0: "1",
  l: "32.51; 32.48; 32.52; 32.53",
  Q: patterned("1", "0"),
  P: patterned("1", "0"),
  v: "0.00; 0.03; -0.01; -0.02",
  lHat: all("32.51"),
  QV: patterned("0.75", "-0.25"),
  QLHat: patterned("0.25", "0.25"),
  sigma0HatSq: "4.667e-4",
  sigma0Hat: "0.022",
  covV: patterned("3.500e-4", "-1.167e-4"),
  covLHat: patterned("1.167e-4", "1.167e-4"),
  stdV: all("0.019"),
  stdLHat: all("0.011"),
  corrV: patterned("1.00", "-0.33"),
  corrLHat: patterned("1.00", "1.00"),
};

/** The figures as the handouts print them; rows end in ";", and a row may stop short. */
const PRINTED = {
  "weights-equal": { cov: "σ2 0; 0 σ2", sigma0Sq: "σ2", Q: "1 0; 0 1", P: "1 0; 0 1" },
  "weights-ratio": { cov: "σ2 0; 0 4σ2", sigma0Sq: "4σ2", Q: "0.25 0; 0 1", P: "4 0; 0 1" },
  "weights-mixed": { cov: "1e-4m2 0; 0 2.1154e-8", sigma0Sq: "0.0001", Q: "1 0; 0 2.1154e-4", P: "1 0; 0 4727.24" },
  "weights-correlation-only": {
    cov: "σ2 0.1σ2; 0.1σ2 σ2",
    sigma0Sq: "σ2",
    Q: "1 0.1; 0.1 1",
    P: "1.0101 -0.10101; -0.10101 1.0101",
  },
  "weights-same-kind": {
    cov: "900″2 0; 0 2025″2",
    sigma0Sq: "2025″2",
    Q: "0.444 0; 0 1",
    P: "2.25 0; 0 1",
    weightFactor: "4",
    PBar: "9 0; 0 4",
    sigma0SqBar: "8100″2",
  },
  "weights-correlated": {
    cov: "1cm2 1cm2; 1cm2 4cm2",
    sigma0Sq: "3cm2",
    Q: "0.3333 0.3333; 0.3333 1.3333",
    P: "4.0 -1.0; -1.0 1.0",
  },
  "weights-levelling": { P: "0.01 0; 0 0.005", Q: "100 0; 0 200", weightFactor: "200", PBar: "2 0; 0 1" },
  parallelogram: { l: "8.00; 6.00; 7.10" },
  "open-traverse": {
    n: "6",
    m: "6",
    cov: "2.5e-3m2; 0 3.385e-7",
    y: "461444.680; 100610.239; 461494.590; 100613.234; 461462.968; 100708.103",
    definitions: "116°33′54″; 36°33′54″; 86°33′54″; 341°33′54″",
    J: `0.596 60.239 0.000 0.000 0.000 0.000; 0.803 -44.680 0.000 0.000 0.000 0.000; 0.596 63.234 0.998 2.996 0.000 0.000;
      0.803 -94.590 0.060 -49.910 0.000 0.000; 0.596 158.103 0.998 97.864 -0.316 94.868; 0.803 -62.968 0.060 -18.287 0.949 31.623`,
    stdY: "0.046; 0.048; 0.069; 0.074; 0.136; 0.075",
    corrY:
      "1.00; 0.130 1.00; 0.69 0.07 1.00; -0.21 0.86 -0.143 1.00; 0.66 -0.18 0.74 -0.53 1.00; -0.03 0.71 -0.00 0.71 -0.232 1.00",
  },
  "repeated-distance?method=condition": {
    ...REPEATED,
    r: "3",
    A: "-1 1 0 0; -1 0 1 0; -1 0 0 1",
    f: "0.03; -0.01; -0.02",
    y: "32.51",
    J: "1 0 0 0",
    covY: "1.167e-4",
    stdY: "0.011",
  },
  "repeated-distance?method=parametric": {
    ...REPEATED,
    u: "1",
    x0: "0.00",
    B: all("-1"),
    f: "-32.51; -32.48; -32.52; -32.53",
    Delta: "32.51",
    x: "32.51",
    QDelta: "0.25",
    covDelta: "1.167e-4",
    stdDelta: "0.011",
  },
};

for (const [route, quantities] of Object.entries(PRINTED))
  test(`${route} shows the handout's figures`, async ({ page }) => {
    await open(page, route);
    const shown = await page.$$eval("[data-quantity] [data-cell]", (cells) =>
      Object.fromEntries(
        cells.map((own) => [
          `${own.closest("[data-quantity]").dataset.quantity} ${own.dataset.cell}`,
          // A power of ten that stands before the bracket belongs to every entry.
          (own.textContent + (own.closest(".matrix")?.previousElementSibling?.textContent.replace("10", "e") ?? ""))
            .replace(/[\s\u200b]/g, "")
            // KaTeX sets a degree as a raised ring, and a second as two primes.
            .replace("∘", "°")
            .replace("′′", "″")
            .replaceAll("−", "-")
            .replace("×10", "e"),
        ]),
      ),
    );
    for (const [id, table] of Object.entries(quantities))
      for (const [i, row] of table.split(";").entries())
        for (const [j, printed] of row.trim().split(" ").entries()) {
          const key = `${id} ${i},${j}`;
          if (Number.isNaN(Number(printed))) {
            expect(shown[key], key).toBe(printed);
            continue;
          }
          const [digits, power = 0] = printed.split("e");
          const lastDigit = digits.includes(".") ? 10 ** (power - digits.split(".")[1].length) : 0;
          expect(Math.abs(parseFloat(shown[key]) - printed), `${key} shows ${shown[key]}`).toBeLessThanOrEqual(
            lastDigit * 0.500001,
          );
        }
  });

test("the handouts' steps, equation numbers and derivatives", async ({ page }) => {
  await open(page, "parallelogram");
  await expect(page.locator(".tag")).toHaveText(Array.from({ length: 18 }, (_, i) => `(${i + 1})`));
  await expect(page.locator('[data-step="11"] [data-quantity="y"]')).toContainText("41.148");
  await open(page, "open-traverse");
  await expect(page.locator('[data-step="4"] .formulas > div')).toHaveCount(36);
  const derivatives = await page.locator('[data-step="4"] .formulas annotation').allTextContents();
  expect(derivatives).toContain(
    String.raw`\displaystyle \frac{\partial x_{3}}{\partial \beta_{2}} = -d_{2} \sin \nu_{T_{1}}^{T_{2}} - d_{3} \sin \nu_{T_{2}}^{T_{3}}`,
  );
});
