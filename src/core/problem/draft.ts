import { attempt, type Fault, type FaultCode, type Place, within } from "../fault";
import { parseEquation } from "../formula/parse";
import { NAME } from "../formula/tokens";
import type { Vocabulary } from "../formula/vocabulary";
import { problemVocabulary, readRowFormula, withoutResults } from "./formulas";
import { unlikelySigmas } from "./observations";
import type { Problem } from "./problem";
import { readScope } from "./scope";

const UNFINISHED: FaultCode[] = [
  "empty",
  "noObservations",
  "noDataRows",
  "noObservedColumn",
  "columnWithoutEquation",
  "noResults",
  "noUnknowns",
  "noTarget",
  "noTrueError",
  "noEquationFor",
  "tooFewEquations",
  "unusedUnknown",
  "noMembers",
  "varianceNeeded",
  "precisionNeeded",
];

/** Whether a fault says only that something has not been typed yet. */
export function isUnfinished({ code }: Fault): boolean {
  return UNFINISHED.includes(code);
}

/** Whether a fault is only a question about a σ. The σ is still used as it was typed. */
export function questionsSigma({ code }: Fault): boolean {
  return code === "unlikelySigma" || code === "dwarfingSigma" || code === "fractionSigma";
}

/** The faults of the formulas, which can be read as soon as there are names. */
function formulaFaults(problem: Problem): Fault[] {
  const faultsOf = (place: Place, read: (vocabulary: Vocabulary) => unknown): Fault[] => {
    const outcome = attempt(() => within(place, () => read(problemVocabulary(problem, place.section === "results"))));
    return outcome.ok ? [] : outcome.faults;
  };
  return [
    ...(["equations", "constraints"] as const).flatMap((section) =>
      (problem[section] ?? []).flatMap((text, index) =>
        faultsOf({ section, index }, (names) => withoutResults(problem, () => parseEquation(text, names))),
      ),
    ),
    ...(["definitions", "results"] as const).flatMap((section) =>
      (problem[section] ?? []).flatMap((row, index) =>
        faultsOf({ section, index, name: row.name, field: "formula" }, (names) => readRowFormula(row, names)),
      ),
    ),
  ];
}

/**
 * The faults to show while a problem is being typed. The solver stops at the first missing part, so this adds the
 * faults of the rows that are already there.
 */
export function draftFaults(problem: Problem, refused: Fault[]): Fault[] {
  if (problem.network || problem.table || refused.some(({ code }) => code.startsWith("limit"))) return refused;
  const lacksTable = refused.every(({ code }) => code === "noResults" || code === "noUnknowns");
  const rows = lacksTable ? attempt(() => readScope(problem, (name) => name)) : undefined;
  const first = rows && !rows.ok ? rows.faults : refused;
  const later = first.every(isUnfinished) ? formulaFaults(problem).filter((found) => !isUnfinished(found)) : [];
  return [...first, ...later, ...unlikelySigmas(problem)];
}

export const FIRST_NAME = "l_1";

/** The name on the left of a formula, such as S in S = ab. */
export function nameInFormula(text: string): string | undefined {
  const [left, right] = text.split("=");
  return right !== undefined && NAME.test(left.trim()) ? left.trim() : undefined;
}

/** The name after h_3 is h_4, unless that is taken. Only numbered names have a next one. */
export function nextName(names: string[]): string | undefined {
  const [, stem, digits] = /^(.*?)(\d+|[₀-₉]+)$/u.exec(names.at(-1) ?? "") ?? [];
  if (!stem) return undefined;
  const next = String(Number(digits.normalize("NFKC")) + 1);
  const name = stem + (/\d/.test(digits) ? next : next.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]));
  return names.includes(name) ? undefined : name;
}
