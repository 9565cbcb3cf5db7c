import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { median } from "./figures.js";

const PRINT_USAGE = 'process.on("exit",()=>console.error("\\n"+JSON.stringify(process.resourceUsage())))';

/** Node's arguments for solving a file with the command of a built checkout. */
export function solving(file, checkout = ".") {
  return [join(checkout, "dist-cli/izravnava.js"), "solve", file, "--json"];
}

/** One run of Node: its time on the clock and on the processor in milliseconds, and its peak memory in megabytes. */
function measure(args) {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ["--import", `data:text/javascript,${PRINT_USAGE}`, ...args], {
    maxBuffer: 2 ** 28,
    // A variable such as NODE_EXTRA_CA_CERTS would slow Node's own start, and flatter the ratios.
    env: { PATH: process.env.PATH },
  });
  const time = performance.now() - start;
  if (status !== 0) throw new Error(String(stderr));
  const usage = JSON.parse(String(stderr).trim().split("\n").at(-1));
  return { time, processor: (usage.userCPUTime + usage.systemCPUTime) / 1000, peak: usage.maxRSS / 1024 };
}

/** The median figures of each command. They take turns, so that a busy spell slows them alike. */
export function medianCosts(commands, runs) {
  const rounds = Array.from({ length: runs }, () => commands.map(measure));
  return commands.map((_, i) => {
    const of = (figure) => median(rounds.map((round) => round[i][figure]));
    return { time: of("time"), processor: of("processor"), peak: of("peak") };
  });
}
