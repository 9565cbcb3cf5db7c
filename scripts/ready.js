// Checks the version of Node before anything that needs it is even parsed, so this file keeps to old syntax.
import { readFileSync } from "fs";

const range = JSON.parse(readFileSync("package.json", "utf8")).engines.node;
const [major, minor] = process.versions.node.split(".").map(Number);
const allowed = range.split("||").map((part) => {
  const [first, second] = part.match(/\d+/g).map(Number);
  const isOpen = part.includes(">=");
  return {
    name: isOpen ? `${first}.${second} or later` : `${first}.${second} or a later ${first}.x`,
    isMet: (major === first && minor >= second) || (isOpen && major > first),
  };
});

function stop(message) {
  console.error(`\n${message}\n`);
  process.exit(1);
}

if (!allowed.some(({ isMet }) => isMet))
  stop(
    `Izravnava needs Node ${allowed.map(({ name }) => name).join(", or ")}. This is Node ${process.versions.node}.\n` +
      "Install a current Node from https://nodejs.org and run the command again.",
  );

// A command that failed has already said why.
import("./set-up.js").catch((error) => stop(error.status ? error.message : error.stack));
