import { attempt, type Fault, type FaultCode, mapAll, within } from "../fault";
import { unlikelySigmas } from "./observations";
import { isGiven, type Problem } from "./problem";
import { readScope } from "./scope";

const UNFINISHED: FaultCode[] = [
  "empty",
  "noObservations",
  "noResults",
  "noUnknowns",
  "noTarget",
  "noTrueError",
  "noEquationFor",
  "tooFewEquations",
  "unusedUnknown",
  "varianceNeeded",
  "precisionNeeded",
];

/** Whether a fault says only that something has not been typed yet. */
export function isUnfinished({ code }: Fault): boolean {
  return UNFINISHED.includes(code);
}

/** A missing table stops the solver before it reads a row; someone who is typing needs to hear of the rows first. */
export function draftFaults(problem: Problem, refused: Fault[]): Fault[] {
  if (problem.network) return refused;
  const rows = refused.every(({ code }) => code === "noResults" || code === "noUnknowns")
    ? attempt(() => {
        const { equation } = readScope(problem, (name) => name);
        mapAll(
          problem.equations ?? [],
          (text, index) => isGiven(text) && within({ section: "equations", index }, () => equation(text)),
        );
      })
    : undefined;
  return [...(rows && !rows.ok ? rows.faults : refused), ...unlikelySigmas(problem)];
}

/** The name after h_3 is h_4, unless that is taken. Only numbered names have a next one. */
export function nextName(names: string[]): string | undefined {
  const [, stem, digits] = /^(.*?)(\d+|[₀-₉]+)$/u.exec(names.at(-1) ?? "") ?? [];
  if (!stem) return undefined;
  const next = String(Number(digits.normalize("NFKC")) + 1);
  const name = stem + (/\d/.test(digits) ? next : next.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]));
  return names.includes(name) ? undefined : name;
}
