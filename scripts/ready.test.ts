import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";

const READY = resolve("scripts/ready.js");
const INSTALL = expect.stringMatching(/^npm ci /);

/** A clone in which npm, npx and apt-get only note how they were called. */
function standInClone() {
  const folder = mkdtempSync(join(tmpdir(), "izravnava-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const write = (name, text = "") => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text, { mode: 0o755 });
  };
  const command = (name, then = "") => write(`bin/${name}`, `#!/bin/sh\necho "${name} $*" >> calls\n${then}`);
  for (const name of ["package.json", "package-lock.json"]) write(name, readFileSync("package.json"));
  write("node_modules/.package-lock.json");
  for (const name of ["npm", "npx"]) command(name);
  const ready = ({ node = "22.12.0", arch = "x64" } = {}, ...flags) => {
    write(
      "pretend.cjs",
      `Object.defineProperties(process, {
        versions: { value: { ...process.versions, node: "${node}" } }, arch: { value: "${arch}" }, getuid: { value: () => 0 },
      });`,
    );
    const calls = join(folder, "calls");
    rmSync(calls, { force: true });
    const { status, stderr } = spawnSync(process.execPath, ["-r", "./pretend.cjs", READY, "--install-only", ...flags], {
      cwd: folder,
      env: { PATH: join(folder, "bin") },
      encoding: "utf8",
    });
    return { status, stderr, calls: existsSync(calls) ? readFileSync(calls, "utf8").trim().split("\n") : [] };
  };
  return { write, command, ready };
}

test.each(["18.20.8", "20.18.3", "21.7.3", "22.11.0"])("Node %s is refused before anything is installed", (node) => {
  const { status, stderr, calls } = standInClone().ready({ node });
  expect([status, calls]).toEqual([1, []]);
  expect(stderr).toContain(`needs Node 20.19 or a later 20.x, or 22.12 or later. This is Node ${node}.`);
});

test("the range of Node is that of the bundler", () => {
  const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
  expect(JSON.parse(readFileSync("package.json", "utf8")).engines).toEqual(packages["node_modules/rolldown"].engines);
});

test("modules are installed again when their binaries do not load, or Node or the platform has changed", () => {
  const { ready } = standInClone();
  expect(ready({ node: "20.19.0" })).toMatchObject({ status: 0, calls: [INSTALL] });
  expect(ready({ node: "20.20.1" }).calls).toEqual([]);
  expect(ready({ node: "24.0.0" }).calls).toEqual([INSTALL]);
  expect(ready({ node: "24.0.0", arch: "arm64" }).calls).toEqual([INSTALL]);
});

test("sound modules that the user installed are left alone", () => {
  const { write, ready } = standInClone();
  for (const name of ["rolldown", "lightningcss"]) write(`node_modules/${name}/index.js`);
  expect(ready()).toMatchObject({ status: 0, calls: [] });
});

test.each([
  ["has none", "exit 100", true],
  ["has only a script that asks for a snap", "printf '#!/bin/sh\\nexit 1' > bin/chromium", true],
  ["has one", "printf '#!/bin/sh\\n' > bin/chromium", false],
])("Playwright's Chromium is the fallback: apt %s", (_, install, isNeeded) => {
  const { write, command, ready } = standInClone();
  write("bin/chromium", "#!/bin/sh\nexit 127");
  command("apt-get", `[ "$1" = update ] || ${install}`);
  const { status, calls } = ready({}, "--browser");
  expect([status, calls.includes("npx playwright install --with-deps chromium")]).toEqual([0, isNeeded]);
});
