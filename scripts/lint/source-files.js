import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

/** Each source file under `root` as [path, text]. Tests and their helpers are left out. */
export function sourceFiles(root) {
  return readdirSync(root, { recursive: true })
    .filter((name) => /\.tsx?$/.test(name) && !/\.test\.|^testing/.test(name))
    .map((name) => [resolve(root, name), readFileSync(resolve(root, name), "utf8")]);
}
