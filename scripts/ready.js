// Makes a fresh clone ready: installs the dependencies and builds, each only if it is out of date.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, realpathSync, statSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { ensureChromium } from "./chromium.js";

const SOURCES = ["src", "public", "index.html", "vite.config.ts", "package-lock.json"];

/** npm writes the lock file a little after the modules. */
const INSTALL_TIME = 5000;

function changedAt(path) {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  return Math.max(
    stats.mtimeMs,
    ...(stats.isDirectory() ? readdirSync(path).map((name) => changedAt(join(path, name))) : []),
  );
}

function run(command) {
  console.log(`> ${command}`);
  execSync(command, { stdio: "inherit" });
}

// A global install from a git URL runs this with npm still set to global, where it would install nothing here.
if (changedAt("node_modules/.package-lock.json") + INSTALL_TIME < changedAt("package-lock.json"))
  run("npm ci --global=false --location=project --prefix=. --include=dev --ignore-scripts --no-audit --no-fund");
const builtAt = Math.min(changedAt("dist/index.html"), changedAt("dist-cli/izravnava.js"));
if (!process.argv.includes("--install-only") && builtAt < Math.max(...SOURCES.map(changedAt))) run("npm run build");
if (process.argv.includes("--browser")) ensureChromium();

// Preparing a global install from a git URL, npm links its temporary clone where the package is about to be unpacked,
// and then deletes the clone with the package in it. Put the folder back.
if (process.env.npm_config_global === "true" && basename(process.cwd()).startsWith("git-clone")) {
  const installed = join(execSync("npm root --global", { encoding: "utf8" }).trim(), "izravnava");
  if (existsSync(installed) && realpathSync(installed) === realpathSync(".")) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}
