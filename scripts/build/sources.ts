import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { normalizePath } from "vite";

export const SOURCE = normalizePath(join(import.meta.dirname, "../../src"));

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
