import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, expectValue, fixturePath, readJson, test, THOROUGH } from "./helpers";

const PARALLELOGRAM = fixturePath("cases/parallelogram.problem.json");
const env = { ...process.env, LC_ALL: "C" };

/** Packs a copy, because packing the checkout itself would rebuild the site under the other tests. */
function packedArchive() {
  const folder = test.info().outputPath("packed");
  const { scripts: _, devDependencies: __, ...manifest } = readJson("package.json");
  for (const published of manifest.files) cpSync(published, `${folder}/${published}`, { recursive: true });
  writeFileSync(`${folder}/package.json`, JSON.stringify(manifest));
  return `${folder}/${execFileSync("npm", ["pack", "--silent"], { cwd: folder, encoding: "utf8" }).trim()}`;
}

test("the installed command serves the workbook, with no dependency installed", THOROUGH, async ({ page }, info) => {
  const prefix = info.outputPath("prefix");
  execFileSync("npm", ["install", "--global", "--offline", "--prefix", prefix, packedArchive()]);
  const server = spawn(`${prefix}/bin/izravnava`, ["--port", "0"], { cwd: "/", env });
  try {
    const [address] = String((await once(server.stdout, "data"))[0]).match(/http:\S+/);
    await page.goto(`${address}#/parallelogram`);
    await expectValue(page, "y", 41.148365);
  } finally {
    server.kill();
  }
});

const PROGRAM = `import { readFileSync } from "node:fs";
import { solve } from "izravnava";
try {
  console.log(JSON.stringify(solve(readFileSync(process.argv[2], "utf8"))));
} catch (error) {
  console.log(error.message);
}`;

const TYPED_PROGRAM = `import { InputError, type Results, solve } from "izravnava";
const results: Results = solve("", { language: "sl" });
export const area: number | null = results.quantities.y[0][0];
export const lines: string[] = new InputError([]).messages;
// @ts-expect-error This would compile if the types had not been found.
solve("", { language: "de" });`;

test("the installed library returns what the command prints, and has types", () => {
  const cwd = test.info().outputPath("project");
  mkdirSync(cwd, { recursive: true });
  const files = {
    "package.json": '{ "type": "module" }',
    "main.js": PROGRAM,
    "typed.ts": TYPED_PROGRAM,
    "bad.json": "{}",
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(`${cwd}/${name}`, text);
  execFileSync("npm", ["install", "--offline", "--no-audit", packedArchive()], { cwd });
  const node = (...args) => spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" });
  const command = (file) => node("node_modules/.bin/izravnava", "solve", file, "--json");

  const results = JSON.parse(node("main.js", PARALLELOGRAM).stdout);
  expect(results.quantities.y[0][0]).toBeCloseTo(41.148365, 5);
  expect(results).toEqual(JSON.parse(command(PARALLELOGRAM).stdout));
  expect(`bad.json: ${node("main.js", "bad.json").stdout}`).toBe(command("bad.json").stderr);

  for (const [module, moduleResolution] of [
    ["node16", "node16"],
    ["esnext", "bundler"],
  ]) {
    const compilerOptions = { module, moduleResolution, strict: true, noEmit: true, lib: ["es2022"], types: [] };
    writeFileSync(`${cwd}/tsconfig.json`, JSON.stringify({ compilerOptions, files: ["typed.ts"] }));
    const { stdout, status } = node(resolve("node_modules/typescript/bin/tsc"));
    expect([stdout, status], moduleResolution).toEqual(["", 0]);
  }
});
