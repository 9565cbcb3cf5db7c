import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { normalizePath } from "vite";

export const SOURCE = normalizePath(join(import.meta.dirname, "../../src"));

/** The product's source files, without the tests. */
export function sourceFiles(): string[] {
  return readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.tsx?$/.test(name) && !/\.test\.ts$|^testing/.test(name))
    .map((name) => normalizePath(join(SOURCE, name)));
}

/** A file and all that it imports at once, directly or not. What it loads on demand is left out. */
export function loadedWith(file: string, found = new Set<string>()): Set<string> {
  if (found.has(file)) return found;
  found.add(file);
  if (file.endsWith(".precomputed.ts")) return found;
  for (const [, path] of readFileSync(file, "utf8").matchAll(/^(?:import|export) (?!type)[^;]*? from "(\.[^"]+)";/gm)) {
    const imported = [".ts", ".tsx"].map((ending) => join(dirname(file), path + ending)).find(existsSync);
    if (imported) loadedWith(normalizePath(imported), found);
  }
  return found;
}
