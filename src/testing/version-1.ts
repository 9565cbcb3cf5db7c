import { readFileSync } from "node:fs";

/**
 * What the first release's page stored, linked and saved. Each exercise has a route and the key of its work, whose answers
 * are bare numbers that this release marked right.
 */
export const VERSION_1 = JSON.parse(readFileSync(new URL("fixtures/version-1-work.json", import.meta.url), "utf8"));

export const storedUnder = (key) => JSON.parse(VERSION_1.storage[key]).data;

export function routeParts(route) {
  const [path, query] = route.split("?");
  return { page: path.split("/")[0], ...Object.fromEntries(new URLSearchParams(query)) };
}

/** An exercise's answers as [place, answer]. An example's two methods share a record. */
export function answersOf({ route, key }) {
  const { method } = routeParts(route);
  return Object.entries(storedUnder(key).answers).flatMap(([name, answer]) => {
    const [, savedMethod, id, row, column] = name.match(/^(\w+)\/(\w+):(\d+),(\d+)$/);
    return method && savedMethod !== method ? [] : [[{ id, row: Number(row), column: Number(column) }, answer]];
  });
}
