import { isAdjustment, METHOD_IDS } from "../core/problem/methods";
import { FORMAT, type ObservationRow, type PrecisionField, type Problem } from "../core/problem/problem";
import type { Message } from "../text/message";
import { STARTER_TITLES as TITLES } from "../text/starters";

/** What the editor offers to start from: the methods, and two that write the equations themselves. */
export const KINDS = [
  ...METHOD_IDS.filter((method) => !isAdjustment(method)),
  "mean",
  ...METHOD_IDS.filter(isAdjustment),
  "network",
] as const;
export type ProblemKind = (typeof KINDS)[number];

export function kindOf({ network, mean, method }: Problem): ProblemKind {
  return network ? "network" : mean === undefined ? method : "mean";
}

export function emptyProblem(kind: ProblemKind): Problem {
  if (kind === "network") return { format: FORMAT, method: "parametric", network: { points: [], observations: [] } };
  return kind === "mean" ? { format: FORMAT, method: "parametric", mean: "x̄" } : { format: FORMAT, method: kind };
}

/** A problem small enough to type over. */
export interface Starter {
  kind: ProblemKind;
  title: Message;
  parts: Partial<Problem>;
}

function rows(
  field: PrecisionField | "error",
  ...lines: [name: string, value: string, precision?: string][]
): ObservationRow[] {
  return lines.map(([name, value, precision]) => ({ name, value, ...(precision && { [field]: precision }) }));
}

function numbered(name: string, values: string[], sigma?: string): ObservationRow[] {
  return values.map((value, i) => ({ name: `${name}_${i + 1}`, value, ...(sigma && { sigma }) }));
}

export const STARTERS: Starter[] = [
  {
    kind: "errors",
    title: TITLES.rectangleErrors,
    parts: {
      observations: rows("error", ["a", "48.20 m", "2 cm"], ["b", "31.65 m", "-1 cm"]),
      results: [{ name: "S", formula: "ab" }],
    },
  },
  {
    kind: "weights",
    title: TITLES.twoWeights,
    parts: { observations: rows("sigma", ["d", "85.40 m", "5 mm"], ["β", "62°10′", "20″"]) },
  },
  {
    kind: "propagation",
    title: TITLES.triangleArea,
    parts: {
      observations: rows("sigma", ["a", "52.14 m", "2 cm"], ["b", "38.60 m", "2 cm"], ["γ", "71°24′30″", "30″"]),
      results: [{ name: "S", formula: "½ ab sin γ" }],
    },
  },
  {
    kind: "propagation",
    title: TITLES.correlatedDistance,
    parts: {
      observations: rows("sigma", ["Δy", "120.45 m"], ["Δx", "86.30 m"]),
      covariances: [{ of: ["Δy", "Δx"], rows: [["4"], ["1.5", "9"]], unit: "cm²" }],
      results: [{ name: "d", formula: "√(Δy² + Δx²)" }],
    },
  },
  {
    kind: "design",
    title: TITLES.heightDesign,
    parts: {
      observations: rows("sigma", ["d", "60.0 m"], ["α", "28°30′"]),
      results: [{ name: "h", formula: "d tan α" }],
      target: { result: "h", sigma: "1 cm" },
    },
  },
  {
    kind: "mean",
    title: TITLES.meanOfLengths,
    parts: {
      observations: rows(
        "sigma",
        ["l_1", "74.312 m", "3 mm"],
        ["l_2", "74.305 m", "6 mm"],
        ["l_3", "74.316 m", "4 mm"],
      ),
    },
  },
  {
    kind: "mean",
    title: TITLES.meanOfAngles,
    parts: {
      observations: rows("weight", ["l_1", "41°17′22″", "2"], ["l_2", "41°17′30″", "1"], ["l_3", "41°17′25″", "4"]),
    },
  },
  {
    kind: "parametric",
    title: TITLES.levellingLoop,
    parts: {
      constants: [{ name: "H_A", value: "250.000 m" }],
      observations: rows(
        "lineLength",
        ["h_1", "2.418 m", "400 m"],
        ["h_2", "-0.935 m", "250 m"],
        ["h_3", "-1.477 m", "350 m"],
      ),
      unknowns: [{ name: "H_B" }, { name: "H_C" }],
      equations: ["h_1 = H_B - H_A", "h_2 = H_C - H_B", "h_3 = H_A - H_C"],
    },
  },
  {
    kind: "parametric",
    title: TITLES.straightLine,
    parts: {
      observations: numbered("y", ["2.9", "5.2", "6.8", "9.1"]),
      unknowns: [{ name: "a" }, { name: "b" }],
      equations: [1, 2, 3, 4].map((x) => `y_${x} = a + ${x}b`),
    },
  },
  {
    kind: "parametric",
    title: TITLES.knownArea,
    parts: {
      observations: rows("sigma", ["a", "25.03 m", "2 cm"], ["b", "19.99 m", "2 cm"]),
      unknowns: [
        { name: "x", approx: "a" },
        { name: "y", approx: "b" },
      ],
      equations: ["a = x", "b = y"],
      constraints: ["xy = 500 m²"],
    },
  },
  {
    kind: "condition",
    title: TITLES.triangleAngles,
    parts: {
      observations: rows("sigma", ["α", "48°15′20″", "10″"], ["β", "63°40′05″", "10″"], ["γ", "68°04′50″", "15″"]),
      equations: ["α + β + γ = 180°"],
    },
  },
  {
    kind: "condition",
    title: TITLES.rightTriangle,
    parts: {
      observations: rows("sigma", ["a", "21.01 m", "1 cm"], ["b", "27.99 m", "1 cm"], ["c", "35.02 m", "2 cm"]),
      equations: ["a² + b² = c²"],
    },
  },
  {
    kind: "general",
    title: TITLES.lineInBoth,
    parts: {
      observations: [
        ...numbered("x", ["1.02 m", "3.97 m", "7.01 m"], "2 cm"),
        ...numbered("y", ["2.49 m", "4.03 m", "5.48 m"], "2 cm"),
      ],
      unknowns: [
        { name: "a", approx: "2 m" },
        { name: "b", approx: "0.5" },
      ],
      equations: [1, 2, 3].map((i) => `y_${i} = a + b x_${i}`),
    },
  },
  {
    kind: "network",
    title: TITLES.levellingBook,
    parts: {
      network: {
        points: [{ name: "A", z: "250.000", fixed: "z" }, { name: "B" }, { name: "C" }],
        observations: [
          { kind: "height", from: "A", to: "B", value: "2.418", length: "400" },
          { kind: "height", from: "B", to: "C", value: "-0.935", length: "250" },
          { kind: "height", from: "C", to: "A", value: "-1.477", length: "350" },
        ],
      },
    },
  },
  {
    kind: "network",
    title: TITLES.traverse,
    parts: {
      network: {
        points: [
          { name: "B", y: "500.00", x: "200.00", fixed: "xy" },
          { name: "C", y: "740.00", x: "200.00", fixed: "xy" },
          ...["1", "A", "D"].map((name) => ({ name })),
        ],
        observations: [
          { kind: "bearing", from: "A", to: "B", value: "120°00′00″", sigma: "0" },
          { kind: "angle", from: "B", back: "A", to: "1", value: "127°22′52″", sigma: "5" },
          { kind: "distance", from: "B", to: "1", value: "130.004", sigma: "5" },
          { kind: "angle", from: "1", back: "B", to: "C", value: "225°14′27″", sigma: "5" },
          { kind: "distance", from: "1", to: "C", value: "129.993", sigma: "5" },
          { kind: "angle", from: "C", back: "1", to: "D", value: "142°22′50″", sigma: "5" },
          { kind: "bearing", from: "C", to: "D", value: "75°00′00″", sigma: "0" },
        ],
      },
    },
  },
  {
    kind: "network",
    title: TITLES.arcSection,
    parts: {
      network: {
        points: [
          { name: "A", y: "100.00", x: "100.00", fixed: "xy" },
          { name: "B", y: "300.00", x: "120.00", fixed: "xy" },
          { name: "C", y: "180.00", x: "320.00", fixed: "xy" },
          { name: "T" },
        ],
        observations: [
          { kind: "distance", from: "T", to: "A", value: "120.421", sigma: "5" },
          { kind: "distance", from: "T", to: "B", value: "125.295", sigma: "5" },
          { kind: "distance", from: "T", to: "C", value: "140.361", sigma: "5" },
        ],
      },
    },
  },
];

export function starterProblem({ kind, parts }: Starter, title: string): Problem {
  return { ...emptyProblem(kind), title, ...parts };
}
