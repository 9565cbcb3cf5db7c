// An exercise's blanks and formulas in the form in which their history is kept.
import { type Skill, skillAtFault, skillsOfEntry } from "../../core/learning/skills";
import type { MadeMistake, MarkedBlank } from "../../core/learning/tries";
import type { Cause, Verdict } from "../../core/marking/verdict";
import type { TypedFormulas } from "../../core/modelling/keys";
import type { FormulaVerdict, Shortfall } from "../../core/modelling/verdict";
import { type Entry, entryKey } from "../../core/worksheet/quantity";
import type { Worksheet } from "../../core/worksheet/worksheet";
import { deviationIn } from "./plus-minus";
import { type ExerciseStep, standingOf } from "./progress";

/** The key under which mistakes of the equations as a set are kept. No formula has it. */
const WHOLE_MODEL_KEY = "model";

/** A number has a `place`, and a formula has none. */
export interface PlacedBlank extends MarkedBlank {
  place?: Entry;
}

function mistakeOf(causes: Cause[], isCertain: boolean, blankSkill: Skill): Omit<MadeMistake, "text"> {
  const skill = skillAtFault(causes, blankSkill);
  if (causes.length === 0) return { skill };
  const { contrast: _, ...cause } = causes[0];
  return { skill, cause, isCertain };
}

function outcomeOf(verdict: Verdict | undefined, blankSkill: Skill, isFinished: boolean): MarkedBlank["outcome"] {
  if (verdict?.kind === "wrong") return mistakeOf(verdict.causes, verdict.isCertain, blankSkill);
  if (verdict?.kind === "imprecise") return { isImprecise: true };
  // Later entries will show whether this is an equation with its sides swapped, or a wrong sign.
  if (verdict?.kind === "follows" && "isOpen" in verdict.reason && verdict.reason.isOpen && !isFinished)
    return undefined;
  const standing = standingOf(verdict, false);
  return standing === "right" || standing === "followed" ? standing : undefined;
}

export interface NumberMarks {
  /** The start of the saved answers' keys. */
  scope: string;
  isFinished: boolean;
  answerAt(place: Entry): { text: string; isRevealed?: boolean } | undefined;
  verdictAt(place: Entry): Verdict | undefined;
}

export interface AskedNumber extends Pick<MarkedBlank, "skills" | "isRequired"> {
  place: Entry;
}

/** Every blank for a number, once, although two steps may show it. */
export function askedNumbers(worksheet: Worksheet, steps: ExerciseStep[]): AskedNumber[] {
  const required = new Set(steps.flatMap((step) => step.required.map(entryKey)));
  const places = new Map(steps.flatMap(({ blanks }) => blanks.map((place) => [entryKey(place), place] as const)));
  return [...places].map(([key, place]) => ({
    place,
    skills: skillsOfEntry(worksheet, place),
    isRequired: required.has(key),
  }));
}

export function markedNumbers(worksheet: Worksheet, asked: AskedNumber[], marks: NumberMarks): PlacedBlank[] {
  return asked.map(({ place, skills, isRequired }) => {
    const answer = marks.answerAt(place);
    const text = answer?.text ?? "";
    const verdict = marks.verdictAt(place);
    // A right value shows the verdict of a wrong σ after its ±. That mistake is counted in the σ's own blank.
    const [deviation] = (text && deviationIn(worksheet, place, text)) || [];
    const isOfDeviation = deviation && verdict?.kind !== "right" && marks.verdictAt(deviation) === verdict;
    const outcome = answer?.isRevealed
      ? "revealed"
      : outcomeOf(isOfDeviation ? undefined : verdict, skills[0], marks.isFinished);
    return { key: `${marks.scope}/${entryKey(place)}`, place, skills, isRequired, text, outcome };
  });
}

function skillOfFormula(key: string): Skill {
  return key.startsWith("derivative-") ? "derivatives" : "equations";
}

function formulaOutcome(verdict: FormulaVerdict | undefined, blankSkill: Skill): MarkedBlank["outcome"] {
  if (!verdict || verdict.kind === "unreadable") return undefined;
  if (verdict.kind !== "wrong") return "right";
  const { flaw } = verdict;
  if (flaw.code !== "doesNotHold" && flaw.code !== "otherValues")
    return { ...mistakeOf([], false, blankSkill), flaw: flaw.code === "refused" ? flaw.fault.code : flaw.code };
  // The cause of an equation that does not hold is always a guess.
  return mistakeOf(flaw.cause ? [flaw.cause] : [], flaw.code === "otherValues", blankSkill);
}

export interface FormulaMarks {
  /** The start of the saved formulas' keys. */
  scope: string;
  typed: TypedFormulas;
  shortfalls: Shortfall[];
  verdictOf(key: string): FormulaVerdict | undefined;
}

/** Every formula that is written, and the equations as a set, which can be wrong although no single one is marked so. */
export function markedFormulas({ scope, typed, shortfalls, verdictOf }: FormulaMarks): PlacedBlank[] {
  const formulas = Object.entries(typed).map(([key, text]): PlacedBlank => {
    const blankSkill = skillOfFormula(key);
    const outcome = formulaOutcome(verdictOf(key), blankSkill);
    return { key: scope + key, skills: [blankSkill], isRequired: outcome === "right", text, outcome };
  });
  const conflict = shortfalls.find((shortfall) => shortfall.code === "conflict");
  const outcome = conflict && mistakeOf(conflict.cause ? [conflict.cause] : [], false, "equations");
  const text = conflict?.rows.join(" ") ?? "";
  return [
    ...formulas,
    { key: scope + WHOLE_MODEL_KEY, typedWith: scope, skills: ["equations"], isRequired: false, text, outcome },
  ];
}

/** A formula that a hint has shown, whether or not it is written yet. */
export function revealedFormula(scope: string, key: string): MarkedBlank {
  return { key: scope + key, skills: [skillOfFormula(key)], isRequired: false, text: "", outcome: "revealed" };
}
