// Copies a Gama file from standard input with the xy and yz entries of each full 3 × 3 covariance matrix negated, which is
// what GNU Gama 2.24 computes with when the file's axes are mirrored. See docs/gama.md.
import { readFileSync } from "node:fs";

const WITH_Y = [1, 4];

const negated = (entries) =>
  entries
    .trim()
    .split(/\s+/)
    .map((entry, i) => (WITH_Y.includes(i) ? -entry : entry))
    .join(" ");

process.stdout.write(readFileSync(0, "utf8").replace(/(?<=<cov-mat dim="3" band="2">)[^<]*/g, negated));
