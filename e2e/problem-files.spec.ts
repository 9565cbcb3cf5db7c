import { readdirSync } from "node:fs";
import { join } from "node:path";
import { differences } from "../src/testing/expected";
import {
  button,
  downloaded,
  expect,
  fixturePath,
  inNewProfile,
  open,
  readJson,
  sampled,
  sharedLink,
  test,
} from "./helpers";

const folder = process.env.CASES_FOLDER ?? fixturePath("cases");
const files = readdirSync(folder).filter((name) => name.endsWith(".problem.json"));

for (const file of sampled(files, ["repeated-distance-condition.problem.json"]))
  test(`${file} opens in the editor, shows its values, and saves and links as the same problem`, async ({
    page,
    browser,
  }) => {
    const problem = readJson(join(folder, file));
    await open(page, "editor");
    await page.getByLabel("Open a file").setInputFiles(join(folder, file));
    await expect(page.locator("h1")).toHaveText(problem.title);

    await page.$$eval("details[data-step]", (folds) => folds.forEach((fold) => (fold.open = true)));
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
    const expected = readJson(join(folder, file.replace("problem", "expected")));
    // The sheet leaves out what says nothing: a lone quantity's correlation with itself, and n where nothing is adjusted.
    const isLeftOut = (id) =>
      (id.startsWith("corr") && expected[id].length === 1) || (id === "n" && problem.method === "weights");
    const ids = Object.keys(expected).filter((id) => !isLeftOut(id));
    const isLarge = (id) => expected[id][0].length > 12;
    for (const id of ids.filter(isLarge)) expect(shown[id], id).toBe("outline");
    expect(
      differences(
        expected,
        (id) => shown[id],
        ids.filter((id) => !isLarge(id)),
      ),
    ).toEqual([]);

    const saved = async (from) => JSON.parse((await downloaded(from, button(from, "Save as a file"))).text);
    expect(await saved(page)).toEqual(problem);
    const other = await inNewProfile(browser, await sharedLink(page));
    await expect(other.locator("h1")).toHaveText(problem.title);
    expect(await saved(other)).toEqual(problem);
    await other.context().close();
  });
