import { execSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];

export function onPath(names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).filter(existsSync);
}

/** Ubuntu's package is only a script that asks for a snap. On Windows the question would open a window. */
export function runs(path) {
  return process.platform === "win32" || spawnSync(path, ["--version"]).status === 0;
}

/** The Chromium named in CHROMIUM_PATH, else one on PATH; with neither, Playwright uses its own. */
export function findChromium() {
  return process.env.CHROMIUM_PATH || onPath(NAMES).find(runs);
}

/** The same for the tests, which take half the processor time in the build that has no windows. */
export function findHeadlessChromium() {
  return process.env.CHROMIUM_PATH || onPath(["chromium-headless-shell", ...NAMES]).find(runs);
}

/** Installs the system's package where that is allowed and there is one, and otherwise Playwright's own build. */
export function ensureChromium() {
  if (findChromium()) return;
  const options = { stdio: "inherit", shell: true, env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } };
  const canUseApt = onPath(["apt-get"]).length > 0 && process.getuid?.() === 0;
  if (canUseApt) {
    spawnSync("apt-get update", options);
    // One by one, since not every system that has the first has the second.
    for (const packages of ["chromium fonts-dejavu-core", "chromium-headless-shell"])
      spawnSync(`apt-get install -y --no-install-recommends ${packages}`, options);
  }
  if (!findChromium()) execSync(`npx playwright install ${canUseApt ? "--with-deps " : ""}chromium`, options);
}
