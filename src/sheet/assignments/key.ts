// The answer key of one task on paper: every part's answers, the main intermediate values, and the outcome of the tests.
import { attempt } from "../../core/fault";
import { range, unique } from "../../core/lists";
import { finalEntries, finalIds } from "../../core/marking/finals";
import type { Notation } from "../../core/measure/print";
import type { Solution } from "../../core/methods/solve";
import { suspectsOf } from "../../core/methods/tests";
import { askedFunctions } from "../../core/modelling/model";
import { isAdjustment } from "../../core/problem/methods";
import type { QuantityId } from "../../core/worksheet/catalogue";
import { type Entry, entry } from "../../core/worksheet/quantity";
import { printAsAngle, printEntry } from "../../core/worksheet/shown";
import { symbolOf } from "../../core/worksheet/working";
import { KEY } from "../../text/assignments/paper";
import { type Param, type Phrase, phrase, verbatim } from "../../text/message";
import { displaysIn } from "../blanks";
import { modelTex, namesOf } from "../outlines/blocks";
import { buildSheet } from "../outlines/build";
import { blocksFor, type Sheet } from "../sheet";
import { solveTask } from "../task";
import type { AnswerPart } from "./answer-sheet";
import { keyValue } from "./key-value";
import type { PaperTask } from "./paper-task";

export interface KeyLine {
  label: Phrase;
  items: Phrase[];
  /** It holds formulas, which are usually the same for every student. */
  isFormulas?: boolean;
}

/** The values by which an instructor finds where a computation went wrong, in the order of the work. */
const MAIN_VALUES: QuantityId[] = [
  ...(["r", "sigma0Sq", "angularMisclosure", "misclosureY", "misclosureX", "x0", "f", "N", "t", "k", "Delta"] as const),
  ...(["x", "v", "vPv", "sigma0Hat", "definitions", "J", "covY", "ellipseA", "ellipseB", "ellipseTheta"] as const),
  ...(["varianceRatio", "globalUpper", "w", "wCritical"] as const),
];
/** An intermediate quantity with more entries than this is not compared by eye. */
const MOST_ENTRIES = 16;
const TESTS: QuantityId[] = ["varianceRatio", "w", "tau"];

function equality(tex: string, value: Param): Phrase {
  return phrase(KEY.equality, { symbol: { tex }, value });
}

/** The rows of a matrix stand between bars, and the entries of a row or a vector between semicolons. */
function wholeQuantity({ worksheet }: Solution, id: QuantityId, notation: Notation): Phrase {
  const { symbol, rows, columns } = worksheet.quantity(id);
  const texts = range(rows.length).map((row) =>
    range(columns.length).map((column) => keyValue(worksheet, entry(id, row, column), notation)),
  );
  const joined = texts.map((row) => row.join("; ")).join(columns.length > 1 ? " | " : "; ");
  return equality(symbol, rows.length * columns.length > 1 ? `[${joined}]` : joined);
}

/** A vector's entries are named one by one, and a matrix is given whole. */
function askedValues(solution: Solution, blanks: Entry[], notation: Notation): Phrase[] {
  const { worksheet } = solution;
  return unique(blanks.map(({ id }) => id)).flatMap((id) =>
    worksheet.quantity(id).columns.length > 1
      ? [wholeQuantity(solution, id, notation)]
      : blanks
          .filter((place) => place.id === id)
          .map((place) => equality(symbolOf(worksheet, place), keyValue(worksheet, place, notation))),
  );
}

/** The sheet's Answer where that is whole, and otherwise every result. */
function results({ solution, notation, answer, answerIsPart }: Sheet): Phrase[] {
  const { worksheet } = solution;
  if (!answerIsPart)
    return answer.map(({ symbol, value, deviation }) =>
      equality(symbol, value.text + (deviation ? ` ± ${deviation.text}` : "")),
    );
  const text = (place: Entry): string =>
    (printAsAngle(worksheet, place, notation) ?? printEntry(worksheet, place, notation)).text;
  return finalEntries(solution).map((places) => equality(symbolOf(worksheet, places[0]), places.map(text).join(" ± ")));
}

function askedFormulas({ solved, formulas }: PaperTask, part: AnswerPart): Phrase[] {
  const { model } = solved.solution;
  const isAdjusted = isAdjustment(model.method);
  const equations = part.equationsNeeded > 0 ? [...model.equations, ...model.constraints] : [];
  const formulaOf = (key: string): string => {
    const asked = askedFunctions(solved).find((candidate) => candidate.key === key);
    const derivative = formulas?.derivatives.find((candidate) => candidate.key === key);
    const expression = derivative?.right ?? (asked && model[asked.list][asked.row].expression);
    return expression ? modelTex(model, expression, false) : "";
  };
  return [
    ...equations.map(({ left, right }) =>
      equality(modelTex(model, left, isAdjusted), { tex: modelTex(model, right, isAdjusted) }),
    ),
    ...part.formulas.map(({ key, lead }) => equality(lead, { tex: formulaOf(key) })),
  ];
}

/** Whether the global test passes and which observation is suspect, and the results once that one is left out. */
function testOutcome({ solved, sheet: { notation } }: PaperTask): KeyLine[] {
  const { worksheet, model } = solved.solution;
  const value = (id: QuantityId): number => worksheet.value(entry(id));
  const passes = (): boolean =>
    value("varianceRatio") >= value("globalLower") && value("varianceRatio") <= value("globalUpper");
  const worst = suspectsOf(worksheet).worst.map((row) => model.observations[row]);
  const outcome = [
    ...(worksheet.has("varianceRatio") ? [phrase(passes() ? KEY.passes : KEY.fails)] : []),
    worst.length > 0 ? phrase(KEY.suspect, { names: namesOf(worst) }) : phrase(KEY.noSuspect),
  ];
  const repaired =
    worst.length === 1
      ? attempt(() => solveTask({ ...solved.task, problem: solved.problem }, { leftOut: worst[0].name }))
      : undefined;
  return [
    { label: phrase(KEY.tests), items: outcome },
    ...(repaired?.ok
      ? [
          {
            label: phrase(KEY.without, { names: namesOf(worst) }),
            items: results(buildSheet(repaired.value, notation)),
          },
        ]
      : []),
  ];
}

export function keyOf(task: PaperTask): KeyLine[] {
  const { solved, parts } = task;
  const { solution } = solved;
  const { worksheet } = solution;
  const { notation } = task.sheet;
  // At the level where students write the model, the printed sheet ends at the equations.
  const sheet = parts.length > 0 ? task.sheet : buildSheet(solved, notation, "practice");
  const shown = sheet.steps
    .flatMap(({ blocks, isFurther }) => (isFurther ? [] : blocksFor(blocks, "practice")))
    .flatMap(displaysIn)
    .map(({ id }) => id);
  const answered = parts.length > 0 ? parts.flatMap(({ part }) => part.asks) : finalIds(solution);
  const isSmall = (id: QuantityId): boolean =>
    worksheet.quantity(id).rows.length * worksheet.quantity(id).columns.length <= MOST_ENTRIES;
  const intermediate = MAIN_VALUES.filter((id) => shown.includes(id) && !answered.includes(id) && isSmall(id));
  const lines: KeyLine[] = [
    ...parts.flatMap((part) => [
      { label: verbatim(`${part.part.label})`), items: askedFormulas(task, part), isFormulas: true },
      { label: verbatim(`${part.part.label})`), items: askedValues(solution, part.blanks, notation) },
    ]),
    { label: phrase(KEY.results), items: parts.length > 0 ? [] : results(sheet) },
    ...(TESTS.some((id) => shown.includes(id)) ? testOutcome(task) : []),
    { label: phrase(KEY.working), items: intermediate.map((id) => wholeQuantity(solution, id, notation)) },
  ];
  return lines.filter(({ items }) => items.length > 0);
}
