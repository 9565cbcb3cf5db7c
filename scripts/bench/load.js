import { gzipSync } from "node:zlib";
import { rounded } from "./figures.js";

const ROUTES = ["weights-equal", "parallelogram", "open-traverse", "repeated-distance", "parallelogram?lang=sl", ""];

export default async function load({ open }) {
  const rows = {};
  for (const route of ROUTES) {
    const scripts = new Map();
    const page = await open(route, {
      before: (own) =>
        own.on(
          "response",
          (response) => response.url().endsWith(".js") && scripts.set(response.url(), response.body()),
        ),
    });
    const fetched = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
    await page.waitForTimeout(2500);
    const size = async (names) =>
      (await Promise.all(names.map((name) => scripts.get(name) ?? ""))).reduce(
        (total, body) => total + (body ? gzipSync(body).length / 1000 : 0),
        0,
      );
    const shift = await page.evaluate(() => {
      const observer = new PerformanceObserver(() => undefined);
      observer.observe({ type: "layout-shift", buffered: true });
      return observer.takeRecords().reduce((total, { value }) => total + value, 0);
    });
    rows[route || "contents"] = {
      "gzipped JS until readable, kB": rounded(await size(fetched)),
      "once idle, kB": rounded(await size([...scripts.keys()])),
      "layout shift": shift,
    };
    await page.close();
  }
  console.table(rows);
}
