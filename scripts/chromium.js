import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];

function onPath(names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The Chromium named in CHROMIUM_PATH, else one on PATH; with neither, Playwright uses its own. */
export function findChromium() {
  return process.env.CHROMIUM_PATH || onPath(NAMES);
}

/** Installs Debian's package where that is allowed, and otherwise Playwright's own build. */
export function ensureChromium() {
  if (findChromium()) return;
  const canUseApt = onPath(["apt-get"]) && process.getuid?.() === 0;
  const command = canUseApt
    ? "apt-get update && apt-get install -y --no-install-recommends chromium fonts-dejavu-core"
    : "npx playwright install chromium";
  execSync(command, { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } });
}
