import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { gridFile } from "../src/testing/networks";
import { expect, fixturePath, readJson, test } from "./helpers";

const PARALLELOGRAM = fixturePath("cases/parallelogram.problem.json");
const env = { ...process.env, LC_ALL: "C" };
const run = (...args) =>
  spawnSync(process.execPath, ["dist-cli/izravnava.js", ...args], { encoding: "utf8", maxBuffer: 2 ** 28, env });

function written(name, text) {
  writeFileSync(test.info().outputPath(name), text);
  return test.info().outputPath(name);
}

test("solve prints the worked solution, in either language", () => {
  expect(run("solve", PARALLELOGRAM).stdout).toMatch(
    /11\. Compute what else the task asks for.*S = x y sin A = 41\.148 m²/s,
  );
  expect(run("solve", PARALLELOGRAM, "--lang", "sl").stdout).toContain("41,148 m²");
});

test("--json holds back large matrices unless --all, and adds a network's points", () => {
  const { site, text } = gridFile(4);
  const file = written("grid.gkf", text);
  const { quantities, points } = JSON.parse(run("solve", file, "--json").stdout);
  expect([quantities.n, "QV" in quantities, "N" in quantities]).toEqual([[[126]], false, true]);
  expect(points.P1x1.y).toBeCloseTo(site.P1x1[0], 1);
  expect(JSON.parse(run("solve", file, "--json", "--all").stdout).quantities.QV).toHaveLength(126);
});

test("bad input exits with 2, names the place and the cause, and prints nothing else", () => {
  const problem = readJson(PARALLELOGRAM);
  problem.equations[3] = "alpha = A + alfa";
  for (const [args, message] of [
    [
      ["solve", written("bad.json", JSON.stringify(problem)), "--json"],
      "Equations, row 4, character 13: “alfa” is not declared. Did you mean “alpha”?",
    ],
    [["solve", "missing.json"], "missing.json: The file cannot be read"],
    [["solve", written("huge.json", " ".repeat(3e6))], "limit of 2 MB"],
    [["solve"], "Usage"],
    [["--port", "x"], "--port takes a whole number"],
  ]) {
    const { status, stdout, stderr } = run(...args);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/\n\s+at /);
  }
});

test("exercises lists the bank, and draw prints a variant that solve takes", () => {
  const listed = JSON.parse(run("exercises", "--json").stdout);
  expect(listed).toContainEqual({
    id: "angles-round-a-station",
    chapter: "condition",
    method: "condition",
    level: 1,
    blanks: 12,
  });

  const drawn = run("draw", "angles-round-a-station", "--variant", "26110042").stdout;
  const fromFile = run("draw", "src/bank/exercises/angles-round-a-station.json", "--variant", "26110042").stdout;
  expect(fromFile).toBe(drawn);
  expect(run("draw", "angles-round-a-station", "--variant", "26110043").stdout).not.toBe(drawn);
  const { lHat } = JSON.parse(run("solve", written("drawn.json", drawn), "--json").stdout).quantities;
  expect(lHat.flat().reduce((total, angle) => total + angle)).toBeCloseTo(2 * Math.PI, 10);

  const refused = run("draw", "no-such-exercise", "--variant", "1");
  expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining("There is no exercise")]);
});
