import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { pathToFileURL } from "node:url";
import sirv from "sirv";
import { button, expect, expectValue, field, openFurther, readJson, test as base, THOROUGH } from "./helpers";

/** Renames every script and style, as a new release does. */
function redeploy(folder) {
  const renamed = (text) =>
    text.replace(/(?<!workbox)(-[\w-]{8})\.(js|css)\b/g, "$1b.$2").replaceAll('revision:"', 'revision:"b');
  for (const name of readdirSync(folder, { recursive: true }).filter((path) => /\.(js|css|html)$/.test(path))) {
    writeFileSync(`${folder}/${name}`, renamed(readFileSync(`${folder}/${name}`, "utf8")));
    if (name.startsWith("assets")) renameSync(`${folder}/${name}`, `${folder}/${renamed(name)}`);
  }
}

/** The built site in a sub-folder of a plain static host. */
const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern.
  host: async ({}, use, info) => {
    const folder = info.outputPath("course/ir");
    cpSync("dist", folder, { recursive: true });
    const server = createServer(sirv(info.outputPath(), { dev: true }));
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const stop = () => {
      server.close();
      server.closeAllConnections();
    };
    await use({ folder, stop, address: `http://127.0.0.1:${server.address().port}/course/ir/` });
    stop();
  },
});

async function startWork(page, { address }) {
  await page.goto(`${address}#/parallelogram`);
  await field(page, "a").fill("8.4");
  await page.evaluate(() => (document.body.dataset.visit = "first"));
}

const expectReloaded = (page) => expect(page.locator("body")).not.toHaveAttribute("data-visit");
const goToEditor = (page) => page.evaluate(() => (location.hash = "#/editor"));

test.describe("with a service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("after one visit, a neighbouring file is itself, and unvisited chapters work with the host gone", async ({
    page,
    context,
    host,
  }) => {
    const { address, folder, stop } = host;
    await page.goto(`${address}#/formulas`);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await expect(page.getByText("A new release")).toHaveCount(0);
    writeFileSync(`${folder}/notes.txt`, "The lecturer's notes");
    await page.goto(`${address}notes.txt`);
    await expect(page.locator("body")).toHaveText("The lecturer's notes");
    const manifest = await (await page.request.get(`${address}manifest.webmanifest`)).json();
    expect(manifest).toMatchObject({
      display: "standalone",
      start_url: "./",
      icons: [{ sizes: "192x192" }, { sizes: "512x512" }],
    });
    expect((await page.request.get(address + manifest.icons[1].src)).ok()).toBe(true);
    stop();
    await context.setOffline(true);
    await page.goto(`${address}?from=classroom#/open-traverse`);
    await expectValue(page, "y", 461444.68, 3);
    await openFurther(page);
    await button(page, "Measure it 2000 times").click();
    await expect(page.locator(".scatter")).toBeVisible();
    await button(page, "Edit a copy").click();
    await expect(page.getByLabel("Title")).toHaveValue("Open traverse");
  });

  test(
    "a tab on its first visit finds an update when it is looked at again, and waits to be asked",
    THOROUGH,
    async ({ page, host }) => {
      await startWork(page, host);
      await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
      redeploy(host.folder);
      await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
      await expect(page.getByText("A new release is ready")).toContainText("Your work is kept");
      await expect(page.locator("body")).toHaveAttribute("data-visit", "first");
      await button(page, "Reload").click();
      await expectReloaded(page);
      await expect(field(page, "a")).toHaveValue("8.4");
      await expect(page.locator("script[src]").last()).toHaveAttribute("src", /-[\w-]{8}b\.js$/);
      await button(page, "Edit a copy").click();
      await expect(field(page, "a")).toHaveValue("8.4 m");
    },
  );
});

for (const [part, ask] of Object.entries({
  "a page": goToEditor,
  "what a button needs": (page) => button(page, "Edit a copy").click(),
}))
  test(`when ${part} has gone after a redeploy, the app reloads with the work kept`, async ({ page, host }) => {
    await startWork(page, host);
    redeploy(host.folder);
    await ask(page);
    await expectReloaded(page);
    await page.locator("h1").waitFor();
    await page.evaluate(() => (location.hash = "#/parallelogram"));
    await expect(field(page, "a")).toHaveValue("8.4");
  });

test("a part that stays missing is reloaded for only once", THOROUGH, async ({ page, host }) => {
  await page.route(/EditorPage-/, (route) => route.fulfill({ status: 404 }));
  await startWork(page, host);
  await goToEditor(page);
  await expectReloaded(page);
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await page.evaluate(() => (document.body.dataset.visit = "second"));
  await page.waitForLoadState("networkidle");
  await expect(page.locator("body")).toHaveAttribute("data-visit", "second");
});

test("work that could not be saved is never reloaded away", async ({ page, host }) => {
  await page.addInitScript(() => Object.defineProperty(window, "localStorage", { value: null }));
  await startWork(page, host);
  redeploy(host.folder);
  await button(page, "Edit a copy").click();
  await expect(page.getByText("A part of the workbook")).toContainText("could not be saved");
  await expect(field(page, "a")).toHaveValue("8.4");
});

test("a page that cannot start says why: from disk, without its script, in an old browser", async ({ page, host }) => {
  const told = page.locator(".cannot-start:visible");
  await page.route(/\.js$/, (route) => route.fulfill({ status: 404 }));
  await page.goto(host.address);
  await expect(told).toContainText("could not be loaded");

  await page.addInitScript(() => delete URL.canParse);
  await page.reload();
  for (const oldest of readJson("package.json").browserslist)
    await expect(told).toContainText(new RegExp(`${oldest.match(/^[a-z]+/)}[a-z ]* ${oldest.match(/\d+$/)}`, "i"));

  const fromDisk = await page.context().newPage();
  await fromDisk.goto(pathToFileURL(`${host.folder}/index.html`).href);
  await expect(fromDisk.locator(".cannot-start:visible")).toContainText("cannot run from a file on disk");
});
