import { attempt } from "../../core/fault";
import { type Expression, namesIn } from "../../core/formula/expression";
import { nameTex } from "../../core/formula/names";
import { readFormula } from "../../core/formula/parse";
import { NAME } from "../../core/formula/tokens";
import { typeset } from "../../core/formula/typeset";
import { type Vocabulary, vocabularyOf } from "../../core/formula/vocabulary";
import { unique } from "../../core/lists";
import { formulaTex } from "../../core/mistakes/formulas";
import { derivativeVocabulary } from "../../core/modelling/derivatives";
import { vocabularyAt } from "../../core/modelling/functions";
import {
  equationRows,
  formulaKey,
  MOST_EQUATIONS,
  textAt,
  type TypedFormulas,
  UNKNOWNS_KEY,
} from "../../core/modelling/keys";
import { askedFunctions } from "../../core/modelling/model";
import { unknownNames } from "../../core/modelling/unknowns";
import { readRowFormula } from "../../core/problem/formulas";
import { METHODS } from "../../core/problem/methods";
import type { Model, Variable } from "../../core/problem/model";
import { type Phrase, phrase } from "../../text/message";
import { sentences } from "../../text/practice/describe";
import { MODEL_HINTS } from "../../text/practice/modelling";
import type { Anchor } from "../block";
import { ideaAt } from "../ideas";
import type { StudentModel } from "./model-level";

/** From the idea, to the form, to the formula. */
export type Hints = [idea: Phrase, form: Phrase, formula: Phrase];

/** The formula with a box for each name. */
function formTex(expression: Expression): string {
  return typeset(expression, (name) => (name === "pi" ? "\\pi" : "\\square"));
}

function hintsOf(idea: Phrase, model: Model, sides: Expression[], lead?: string, note?: Phrase): Hints {
  const written = (tex: (side: Expression) => string): { tex: string } => ({
    tex: [...(lead ? [lead] : []), ...sides.map(tex)].join(" = "),
  });
  return [
    idea,
    phrase(MODEL_HINTS.form, { form: written(formTex) }),
    sentences(phrase(MODEL_HINTS.formula, { formula: written((side) => formulaTex(model, side)) }), note),
  ];
}

function ideaOr({ reference }: StudentModel, anchor: Anchor, row: number, general: Phrase): Phrase {
  const idea = ideaAt(reference, anchor, row);
  return idea ? phrase(MODEL_HINTS.idea, { idea }) : general;
}

/** Says so where the task's formula is in unknowns that the student has not chosen. */
function otherNames({ reference, draft }: StudentModel, expression: Expression): Phrase | undefined {
  const { unknowns } = reference.solution.model;
  const isForeign = namesIn(expression).some(({ name }) => !draft.model.slots.has(name) && name !== "pi");
  return isForeign ? phrase(MODEL_HINTS.ourUnknowns, { names: unknowns.map(({ tex }) => ({ tex })) }) : undefined;
}

/** The task's equation that this line is about: that of the observation it names, or else the first not yet written. */
function equationMeant({ reference, draft }: StudentModel, typed: TypedFormulas, row: number): number {
  const { method, observations, equations } = reference.solution.model;
  if (!METHODS[method].hasObservationEquations) return Math.min(row, equations.length - 1);
  const observationIn = (line: number): number => {
    const [first = ""] = textAt(typed, formulaKey("equation", line)).split(/[=+\s]/);
    return observations.findIndex(({ name }) => name === draft.vocabulary.find(first));
  };
  const written = equationRows(typed).map(observationIn);
  return observationIn(row) >= 0
    ? observationIn(row)
    : Math.max(
        0,
        observations.findIndex((_, index) => !written.includes(index)),
      );
}

export function hintsFor(student: StudentModel, typed: TypedFormulas, key: string): Hints | undefined {
  const { reference, derivatives, solved } = student;
  const { model } = reference.solution;
  if (key === UNKNOWNS_KEY)
    return [
      ideaOr(student, "unknowns", 0, phrase(MODEL_HINTS.unknowns)),
      phrase(MODEL_HINTS.unknownCount, { count: model.unknowns.length }),
      phrase(MODEL_HINTS.formula, { formula: model.unknowns.map(({ tex }) => ({ tex })) }),
    ];
  const derivative = derivatives.find((asked) => asked.key === key);
  if (derivative && solved)
    return hintsOf(phrase(MODEL_HINTS.derivative), solved.solution.model, [derivative.right], derivative.symbol);
  const asked = askedFunctions(reference).find((candidate) => candidate.key === key);
  if (asked) {
    const { tex, expression } = model[asked.list][asked.row];
    const idea = ideaOr(student, asked.list === "results" ? "y" : "definitions", asked.row, phrase(MODEL_HINTS.result));
    return hintsOf(idea, model, [expression], tex, otherNames(student, expression));
  }
  const line = Array.from({ length: MOST_EQUATIONS }, (_, row) => formulaKey("equation", row)).indexOf(key);
  if (line < 0 || model.equations.length === 0) return undefined;
  const row = equationMeant(student, typed, line);
  const { left, right, expression } = model.equations[row];
  const general = phrase(
    METHODS[model.method].hasObservationEquations ? MODEL_HINTS.observationEquation : MODEL_HINTS.condition,
  );
  return hintsOf(
    ideaOr(student, "equations", row, general),
    model,
    [left, right],
    undefined,
    otherNames(student, expression),
  );
}

/** The names that a blank's formula may use, and their symbols for keys. */
export function namesFor(
  { reference, draft, derivatives, solved }: StudentModel,
  key: string,
): [Vocabulary, Variable[]] {
  const { constants, observations, unknowns, definitions } = draft.model;
  const variables = unique<Variable>([...unknowns, ...observations, ...definitions, ...constants]);
  if (key === UNKNOWNS_KEY) return [vocabularyOf([]), []];
  if (solved && derivatives.some((asked) => asked.key === key))
    return [derivativeVocabulary(solved.solution.model), variables];
  const asked = askedFunctions(reference).find((candidate) => candidate.key === key);
  const vocabulary = asked ? vocabularyAt(reference, draft, asked.list, asked.row) : draft.vocabulary;
  return [vocabulary, variables.filter(({ name }) => vocabulary.find(name))];
}

/** How a text is read, in TeX with the problem's own symbols; nothing while it cannot be read. */
export function readingOf(
  { draft, reference }: StudentModel,
  key: string,
  text: string,
  vocabulary: Vocabulary,
): string | undefined {
  if (key === UNKNOWNS_KEY)
    return unknownNames(text)
      .filter((name) => NAME.test(name))
      .map(nameTex)
      .join(",\\ ");
  const asked = askedFunctions(reference).find((candidate) => candidate.key === key);
  const name = asked ? reference.solution.model[asked.list][asked.row].name : "";
  const read = attempt(() =>
    asked ? readRowFormula({ name, formula: text }, vocabulary) : readFormula(text, vocabulary),
  );
  return read.ok ? read.value.written.map((side) => formulaTex(draft.model, side)).join(" = ") : undefined;
}
