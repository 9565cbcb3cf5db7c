import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { medianCosts, solving } from "./command.js";
import { rounded } from "./figures.js";

const RUNS = 3;
/** About the largest full covariance matrices that a file of 2 MB holds, with entries as numbers and as text. */
const MOST_WITH_NUMBERS = 1370;
const MOST_WITH_TEXT = 970;
const MOST_OBSERVATIONS = 2000;

/** One distance, measured many times. */
function measurements(count) {
  return Array.from({ length: count }, (_, i) => ({ name: `d_${i + 1}`, value: 100 + ((i * 37) % 11) / 1000 }));
}

function byConditions(observations) {
  const equations = observations.slice(1).map(({ name }, i) => `${name} = ${observations[i].name}`);
  return { method: "condition", observations, equations };
}

function byParameter(observations) {
  const equations = observations.map(({ name }) => `${name} = D`);
  return { method: "parametric", observations, unknowns: [{ name: "D", approx: 100 }], equations };
}

function withFullMatrix(problem, writeEntry = Number) {
  const names = problem.observations.map(({ name }) => name);
  const rows = names.map((_, i) => Array.from({ length: i + 1 }, (_, j) => writeEntry(j === i ? 9 : 1)));
  return { ...problem, covariances: [{ of: names, rows }] };
}

/** The costliest inputs within the limits, from the command line. */
export default function limits({ scratch }) {
  const problems = {
    "full matrix of 1,370": withFullMatrix(byParameter(measurements(MOST_WITH_NUMBERS))),
    "the same by conditions": withFullMatrix(byConditions(measurements(MOST_WITH_NUMBERS))),
    "full matrix of 970, as text": withFullMatrix(byParameter(measurements(MOST_WITH_TEXT)), String),
    "chain of 1,999 conditions": byConditions(
      measurements(MOST_OBSERVATIONS).map(({ name, value }) => ({ name, value: `${value} m`, sigma: "3 mm" })),
    ),
  };
  const commands = Object.values(problems).map((problem, i) => {
    const file = join(scratch, `limit-${i}.problem.json`);
    writeFileSync(file, JSON.stringify({ format: "izravnava/1", ...problem }));
    return solving(file);
  });
  const rows = medianCosts(commands, RUNS).map(({ time, processor, peak }, i) => [
    Object.keys(problems)[i],
    { "time, s": rounded(time / 1000), "processor, s": rounded(processor / 1000), "peak, MB": Math.round(peak) },
  ]);
  console.table(Object.fromEntries(rows));
}
