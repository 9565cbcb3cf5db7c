import { type NetworkPoint, VECTOR_COVARIANCES } from "../core/problem/network";
import { customTask } from "../sheet/custom/custom-task";
import { BASELINE_NETWORK as TEXT } from "../text/examples/baseline-network";
import { phrase } from "../text/message";
import { merged } from "./drawn";
import type { Example, Row } from "./example";
import { baselineNetworkReasoning } from "./reasoning/baseline-network";
import { constant } from "./rows";

const AXES = ["x", "y", "z"];
const KNOWN = { A: ["2140.315", "1275.842", "312.406"], B: ["2388.127", "3164.590", "298.751"] };
const BASELINES = {
  AC: ["842.519", "611.273", "46.182"],
  CD: ["-1130.846", "498.035", "-71.529"],
  DB: ["536.133", "779.446", "11.703"],
  AD: ["-288.322", "1109.304", "-25.358"],
};
/** Of every baseline, in mm². The form sets them in two columns, with the variances on the left. */
const COVARIANCES = { xx: "16", xy: "4", yy: "10", xz: "-8", zz: "57", yz: "7" };
/** The rows of its Cholesky factor in mm, with which a variant's errors are drawn. */
const FACTOR = [[4], [1, 3], [-2, 3, Math.sqrt(44)]];

const nameOf = (ends: string, axis: number): string => [`Δ${AXES[axis]}`, ...ends].join("_");

function covariance(entry: string, initial: string): Row {
  const [key, isVariance] = [`cov_${entry}`, entry[0] === entry[1]];
  return {
    section: "constants",
    name: key,
    tex: isVariance ? `\\sigma_{${entry[0]}}^2` : `\\sigma_{${entry}}`,
    fields: [{ key, part: "value", unit: "mm²", initial, range: isVariance ? [0, Infinity] : undefined }],
  };
}

function component(name: string, initial: string): Row {
  return { section: "observations", name, fields: [{ key: name, part: "value", unit: "m", initial }] };
}

const example: Example = {
  id: "baseline-network",
  title: TEXT.title,
  summary: TEXT.summary,
  methods: ["parametric"],
  rows: () => [
    ...AXES.flatMap((axis, i) => Object.entries(KNOWN).map(([name, values]) => constant(`${axis}_${name}`, values[i]))),
    ...Object.entries(COVARIANCES).map(([entry, value]) => covariance(entry, value)),
    ...Object.entries(BASELINES).flatMap(([ends, values]) =>
      values.map((value, i) => component(nameOf(ends, i), value)),
    ),
  ],
  problem: ({ format, constants = [], observations = [] }) => {
    const given = Object.fromEntries([...constants, ...observations].map(({ name, value = "" }) => [name, value]));
    const known = Object.keys(KNOWN).map((name): NetworkPoint => {
      const [x, y, z] = AXES.map((axis) => given[`${axis}_${name}`]);
      return { name, y, x, z, fixed: "xyz" };
    });
    const shared = Object.fromEntries(VECTOR_COVARIANCES.map((entry) => [entry, given[`cov_${entry}`]]));
    const vectors = Object.keys(BASELINES).map((ends) => {
      const [dx, dy, dz] = AXES.map((_, axis) => given[nameOf(ends, axis)]);
      return { from: ends[0], to: ends[1], dx, dy, dz, ...shared };
    });
    return {
      format,
      method: "parametric",
      network: { points: [...known, { name: "C" }, { name: "D" }], observations: [], vectors },
    };
  },
  expand: customTask,
  statement: () => [phrase(TEXT.statement)],
  reasoning: baselineNetworkReasoning,
  variant: (random) => {
    const near = (x: number, y: number): number[] =>
      [x + random.uniform(-200, 200), y + random.uniform(-200, 200), random.uniform(250, 380)].map(
        (value) => Math.round(value * 1000) / 1000,
      );
    const site: Record<string, number[]> = {
      A: near(2100, 1300),
      B: near(2400, 3200),
      C: near(3000, 1900),
      D: near(1800, 2400),
    };
    return merged([
      ...Object.keys(KNOWN).flatMap((name) =>
        AXES.map((axis, i) => ({ [`${axis}_${name}`]: site[name][i].toFixed(3) })),
      ),
      ...Object.keys(BASELINES).flatMap((ends) => {
        const draws = AXES.map(() => random.normal() / 1000);
        return FACTOR.map((row, i) => {
          const error = row.reduce((total, factor, k) => total + factor * draws[k], 0);
          return { [nameOf(ends, i)]: (site[ends[1]][i] - site[ends[0]][i] + error).toFixed(3) };
        });
      }),
    ]);
  },
};

export default example;
