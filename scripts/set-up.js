// Makes a fresh clone ready: installs the dependencies and builds, each only if it is out of date.
import { execSync, spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, join } from "node:path";
import { ensureChromium } from "./chromium.js";

const SOURCES = ["src", "public", "index.html", "vite.config.ts", "scripts", "package.json", "package-lock.json"];

/** npm writes the lock file a little after the modules. */
const INSTALL_TIME = 5000;

/** npm picks the build tools' binaries by these, so modules that were installed for others will not do. */
const PLATFORM = [
  `node-${process.versions.node.split(".")[0]}`,
  process.platform,
  process.arch,
  process.report.getReport().header.glibcVersionRuntime ? "glibc" : "other-libc",
].join(" ");
const INSTALLED_FOR = "node_modules/.installed-for";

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

function isInstalled() {
  if (changedAt("node_modules/.package-lock.json") + INSTALL_TIME < changedAt("package-lock.json")) return false;
  if (existsSync(INSTALLED_FOR)) return readFileSync(INSTALLED_FOR, "utf8") === PLATFORM;
  // Somebody else installed them, perhaps with a Node for which npm left the binaries out.
  return spawnSync(process.execPath, ["--eval", "import('rolldown'); import('lightningcss')"]).status === 0;
}

// A global install from a git URL runs this with npm still set to global, where it would install nothing here.
if (!isInstalled())
  run("npm ci --global=false --location=project --prefix=. --include=dev --ignore-scripts --no-audit --no-fund");
writeFileSync(INSTALLED_FOR, PLATFORM);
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
