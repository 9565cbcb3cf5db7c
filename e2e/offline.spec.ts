import { appendFileSync, cpSync } from "node:fs";
import { createServer } from "node:http";
import sirv from "sirv";
import { button, expect, expectValue, field, test } from "./helpers";

test.use({ serviceWorkers: "allow" });

/** The built site in a sub-folder of a plain static host, visited once. */
async function visitCopy(page, root) {
  cpSync("dist", `${root}/course/ir`, { recursive: true });
  const server = createServer(sirv(root, { dev: true }));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const address = `http://127.0.0.1:${server.address().port}/course/ir/`;
  await page.goto(`${address}#/parallelogram`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  return {
    address,
    stop: () => {
      server.close();
      server.closeAllConnections();
    },
  };
}

test("after one visit from a sub-folder, unvisited chapters work with the host gone", async ({
  page,
  context,
}, info) => {
  const { address, stop } = await visitCopy(page, info.outputPath());
  const manifest = await (await page.request.get(`${address}manifest.webmanifest`)).json();
  expect(manifest).toMatchObject({
    display: "standalone",
    start_url: "./",
    icons: [{ sizes: "192x192" }, { sizes: "512x512" }],
  });
  expect((await page.request.get(address + manifest.icons[1].src)).ok()).toBe(true);
  stop();
  await context.setOffline(true);
  await page.goto("about:blank");
  await page.goto(`${address}#/open-traverse`);
  await expectValue(page, "y", 461444.68, 3);
  await button(page, "Measure it 2,000 times").click();
  await expect(page.locator(".scatter")).toBeVisible();
  await button(page, "Edit a copy").click();
  await expect(page.getByLabel("Title")).toHaveValue("Open traverse");
});

test("an update waits to be asked for", async ({ page }, info) => {
  const { stop } = await visitCopy(page, info.outputPath());
  await page.reload();
  await field(page, "a").fill("8.4");
  appendFileSync(info.outputPath("course/ir/sw.js"), "\n// a new release");
  await page.evaluate(async () => {
    document.body.dataset.visit = "first";
    await (await navigator.serviceWorker.ready).update();
  });
  await expect(page.getByText("A new release is ready")).toBeVisible();
  await expect(page.locator("body")).toHaveAttribute("data-visit", "first");
  await button(page, "Reload").click();
  await expect(page.locator("body")).not.toHaveAttribute("data-visit");
  await expect(field(page, "a")).toHaveValue("8.4");
  stop();
});
