import { readdirSync } from "node:fs";
import { join } from "node:path";
import { button, downloaded, expect, fixturePath, inNewProfile, open, readJson, sharedLink, test } from "./helpers";

const folder = process.env.CASES_FOLDER ?? fixturePath("cases");

for (const file of readdirSync(folder).filter((name) => name.endsWith(".problem.json")))
  test(`${file} opens in the editor, shows its values, and saves and links as the same problem`, async ({
    page,
    browser,
  }) => {
    const problem = readJson(join(folder, file));
    await open(page, "editor");
    await page.getByLabel("Open a file").setInputFiles(join(folder, file));
    await expect(page.locator("h1")).toHaveText(problem.title);

    const shown = await page.$$eval("[data-quantity]", (holders) =>
      Object.fromEntries(
        holders.map((holder) => [
          holder.dataset.quantity,
          holder.matches(".outline")
            ? "outline"
            : [...holder.querySelectorAll("[data-cell]")].map((own) => Number(own.dataset.value)),
        ]),
      ),
    );
    for (const [id, rows] of Object.entries(readJson(join(folder, file.replace("problem", "expected"))))) {
      // The sheet leaves out what says nothing: a lone quantity's correlation with itself, and n where nothing is adjusted.
      if ((id.startsWith("corr") && rows.length === 1) || (id === "n" && problem.method === "weights")) continue;
      if (rows[0].length > 12) expect(shown[id]).toBe("outline");
      else
        rows
          .flat()
          .forEach((value, k, every) =>
            expect(Math.abs(shown[id]?.[k] - value), `${id}[${k}]`).toBeLessThanOrEqual(
              1e-5 * Math.max(...every.map(Math.abs)),
            ),
          );
    }

    const saved = async (from) => JSON.parse((await downloaded(from, button(from, "Save as a file"))).text);
    expect(await saved(page)).toEqual(problem);
    const other = await inNewProfile(browser, await sharedLink(page));
    await expect(other.locator("h1")).toHaveText(problem.title);
    expect(await saved(other)).toEqual(problem);
    await other.context().close();
  });
