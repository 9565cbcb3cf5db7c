// The table of methods: what each one reads, how it counts, and its traits. Other code asks this table for a trait, and
// never compares a method's name. docs/architecture.md lists the steps for adding a method.

export const METHOD_IDS = ["errors", "weights", "propagation", "design", "parametric", "condition", "general"] as const;
export type Method = (typeof METHOD_IDS)[number];

const FORMULA_SECTIONS = ["constants", "definitions", "results"] as const;
const ADJUSTMENT_SECTIONS = [
  ...FORMULA_SECTIONS,
  "correlations",
  "covariances",
  "equations",
  "points",
  "referenceVariance",
  "n0",
  "iterations",
  "scaleBy",
  "alpha",
  "power",
] as const;
const UNKNOWN_SECTIONS = [...ADJUSTMENT_SECTIONS, "unknowns", "constraints", "correctionConstraints"] as const;

/** A field of a Problem that only some methods read. */
export type MethodSection = (typeof UNKNOWN_SECTIONS)[number] | "target";

/** The numbers of observations (n), unknowns (u) and constraints (d), and n₀ if the problem states it. */
export interface ProblemSizes {
  n: number;
  u: number;
  d: number;
  statedN0: number | undefined;
}

/** n₀, and how many equations the problem needs. Each is undefined where it cannot be known. */
export interface EquationCounts {
  n0: number | undefined;
  needed: number | undefined;
}

interface MethodTraits {
  /** It finds residuals by least squares. */
  isAdjustment: boolean;
  /** Each observation is the left side of one equation, so A is the identity and is not shown. */
  hasObservationEquations: boolean;
  /** Its equations may hold several observations, in any form, so it has a matrix A and correlates. */
  hasConditions: boolean;
  hasUnknowns: boolean;
  /** It carries errors or variances through the functions y = F(x), where x are the observations. */
  isPropagation: boolean;
  /** Each observation has a signed true error in place of a precision. */
  hasTrueErrors: boolean;
  /** It finds the standard deviations that are left out, from the precision that a result must reach. */
  findsPrecisions: boolean;
  /** The weights are its result, so the observations need no values. */
  findsWeights: boolean;
}

interface MethodDefinition extends MethodTraits {
  /** The fields that it reads, besides the observations. */
  sections: readonly MethodSection[];
  /** The tables that it cannot do without, besides the observations. */
  neededSections: readonly MethodSection[];
  counts(sizes: ProblemSizes): EquationCounts;
  /** An equation as the editor suggests it, for a method that has equations. */
  equationExample: string | undefined;
}

const NO_TRAITS = {
  isAdjustment: false,
  hasObservationEquations: false,
  hasConditions: false,
  hasUnknowns: false,
  isPropagation: false,
  hasTrueErrors: false,
  findsPrecisions: false,
  findsWeights: false,
} as const satisfies MethodTraits;

const WITHOUT_EQUATIONS = {
  counts: (): EquationCounts => ({ n0: undefined, needed: 0 }),
  equationExample: undefined,
};

/** There are r + u − d equations. The redundancy r = n − n₀ is known only if the problem states n₀. */
function conditionCounts({ n, u, d, statedN0 }: ProblemSizes): EquationCounts {
  return { n0: statedN0, needed: statedN0 === undefined ? undefined : n - statedN0 + u - d };
}

const DEFINITIONS = {
  errors: {
    ...NO_TRAITS,
    ...WITHOUT_EQUATIONS,
    isPropagation: true,
    hasTrueErrors: true,
    sections: FORMULA_SECTIONS,
    neededSections: ["results"],
  },
  weights: {
    ...NO_TRAITS,
    ...WITHOUT_EQUATIONS,
    findsWeights: true,
    sections: ["correlations", "covariances", "referenceVariance"],
    neededSections: [],
  },
  propagation: {
    ...NO_TRAITS,
    ...WITHOUT_EQUATIONS,
    isPropagation: true,
    sections: [...FORMULA_SECTIONS, "correlations", "covariances", "points", "alpha"],
    neededSections: ["results"],
  },
  design: {
    ...NO_TRAITS,
    ...WITHOUT_EQUATIONS,
    isPropagation: true,
    findsPrecisions: true,
    sections: [...FORMULA_SECTIONS, "target"],
    neededSections: ["results"],
  },
  parametric: {
    ...NO_TRAITS,
    isAdjustment: true,
    hasObservationEquations: true,
    hasUnknowns: true,
    sections: UNKNOWN_SECTIONS,
    neededSections: ["unknowns", "equations"],
    counts: ({ n, u, d, statedN0 }) => ({ n0: statedN0 ?? u - d, needed: n }),
    equationExample: "h_1 = H_B - H_A",
  },
  condition: {
    ...NO_TRAITS,
    isAdjustment: true,
    hasConditions: true,
    sections: ADJUSTMENT_SECTIONS,
    neededSections: ["equations"],
    counts: conditionCounts,
    equationExample: "alpha + beta + gamma = 180°",
  },
  general: {
    ...NO_TRAITS,
    isAdjustment: true,
    hasConditions: true,
    hasUnknowns: true,
    sections: UNKNOWN_SECTIONS,
    neededSections: ["unknowns", "equations"],
    counts: conditionCounts,
    equationExample: "y_1 = a + b x_1",
  },
} as const satisfies Record<Method, MethodDefinition>;

export const METHODS: Record<Method, MethodDefinition> = DEFINITIONS;

/** The methods whose `isAdjustment` is true. */
export type AdjustmentMethod = {
  [Id in Method]: (typeof DEFINITIONS)[Id]["isAdjustment"] extends true ? Id : never;
}[Method];

export function isMethod(name: string | undefined): name is Method {
  return METHOD_IDS.some((id) => id === name);
}

export function isAdjustment(method: Method): method is AdjustmentMethod {
  return METHODS[method].isAdjustment;
}

/** Whether the method reads this field of a Problem. */
export function readsSection(method: Method, section: string): boolean {
  return METHODS[method].sections.some((read) => read === section);
}
