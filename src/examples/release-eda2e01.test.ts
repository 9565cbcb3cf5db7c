import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openProblem } from "../core/files/open";
import { solveTask } from "../sheet/task";
import { loadExample } from "./contents";
import { exampleTask, variantInputs } from "./form";

// What that release kept in the browser, and its links, are opened in the page by e2e/release-eda2e01.spec.ts.
const { storage, files, variants } = JSON.parse(
  readFileSync(new URL("../testing/fixtures/release-eda2e01.json", import.meta.url), "utf8"),
);

test.each(Object.entries(variants.values))("a variant of %s has the numbers that it had", async (id, quantities) => {
  const example = await loadExample(id);
  const { worksheet } = solveTask(exampleTask(example, variantInputs(example, variants.name))).solution;
  expect(quantities).not.toEqual({});
  for (const [quantity, recorded] of Object.entries(quantities)) {
    const values = worksheet.get(quantity).data;
    expect(values, quantity).toHaveLength(recorded.length);
    // They were recorded to 12 significant digits.
    recorded.forEach((value, i) =>
      expect(Math.abs(values[i] - value), `${quantity} ${i}`).toBeLessThanOrEqual(1e-10 * Math.abs(value)),
    );
  }
});

test.each(files)("the file saved from $key opens as that problem", ({ text, key }) => {
  expect(openProblem(new TextEncoder().encode(text))).toEqual({ problem: JSON.parse(storage[key]).data, warnings: [] });
});
