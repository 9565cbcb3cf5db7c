import type { Notation } from "../../core/measure/print";
import { UNKNOWNS_KEY } from "../../core/modelling/keys";
import { askedFunctions } from "../../core/modelling/model";
import { isAdjustment, METHODS } from "../../core/problem/methods";
import { redundancyOf } from "../../core/problem/model";
import type { QuantityId } from "../../core/worksheet/catalogue";
import { phrase } from "../../text/message";
import { MODELLING } from "../../text/practice/modelling";
import { displaysIn } from "../blanks";
import { type Anchor, type Block, type FormulaBlank, type Step } from "../block";
import { buildSheet } from "../outlines/build";
import { blocksFor, type Sheet } from "../sheet";
import type { SolvedTask } from "../task";
import { givesEquations, isAtModelLevel } from "./levels";
import { type StudentModel, studentModel, withoutHandout } from "./model-level";

/** On paper, a step that cannot be shown before the model is written gets this many empty lines. */
const LINES_FOR_A_STEP = 4;
/** Paper has a few lines to spare, so that their number does not tell how many equations it takes. */
export const SPARE_LINES = 2;
/** These depend on the student's choice of unknowns. */
const OF_UNKNOWNS: QuantityId[] = ["u", "d", "c", "xSize"];

function asking(anchor: Anchor | undefined, blanks: FormulaBlank[] | "equations", lines = 0): Block {
  return { kind: "formulaBlanks", anchor, blanks, lines };
}

function functionBlanks({ reference }: StudentModel, wanted: "definitions" | "results"): FormulaBlank[] {
  return askedFunctions(reference)
    .filter(({ list }) => list === wanted)
    .map(({ key, list, row }) => ({ key, lead: reference.solution.model[list][row].tex }));
}

function shows(block: Block, isWanted: (id: QuantityId) => boolean): boolean {
  return displaysIn(block).some(({ id }) => isWanted(id));
}

function equationBlanks(student: StudentModel): Block[] {
  const { model } = student.reference.solution;
  const definitions = functionBlanks(student, "definitions");
  const needed = METHODS[model.method].hasObservationEquations
    ? model.observations.length
    : redundancyOf(model) + model.unknowns.length;
  return [
    ...(definitions.length > 0 ? [asking("definitions", definitions)] : []),
    asking("equations", "equations", needed + SPARE_LINES),
  ];
}

/** Blanks for the derivatives whose numbers a block holds, and then the block. */
function withDerivativeBlanks(block: Block, student: StudentModel): Block[] {
  const asked = student.derivatives.filter(({ place }) => shows(block, (id) => id === place.id));
  if (asked.length === 0) return [block];
  const blanks = asked.map(({ key, symbol }) => ({ key, lead: symbol }));
  const { askedFormulas = [] } = student.reference.task;
  // An exercise that names its formulas offers no others, such as the derivatives of an adjustment's results.
  const isOfResults = isAdjustment(student.reference.problem.method) && asked[0].place.id === "J";
  if (askedFormulas.length > 0 && (isOfResults || !askedFormulas.includes("derivatives"))) return [block];
  const instruction: Block = { kind: "text", phrases: [phrase(MODELLING.derivatives)] };
  const isOptional = askedFormulas.length === 0 && block.isOptional;
  return [instruction, { ...asking(undefined, blanks), isOptional, isDerivatives: true }, block];
}

/** One block of the usual exercise, with blanks where it gives a formula and nothing where it would give one away. */
function withBlanks(block: Block, student: StudentModel, isTheirs: boolean): Block[] {
  const isAdjusted = isAdjustment(student.reference.solution.model.method);
  if (block.isDerivatives || (block.kind === "control" && block.control === "conditions")) return [];
  if (givesEquations(student.reference)) return withDerivativeBlanks(block, student);
  if (!isTheirs && shows(block, (id) => OF_UNKNOWNS.includes(id))) return [];
  if (block.anchor === "unknowns") return [asking("unknowns", [{ key: UNKNOWNS_KEY, lead: "\\mathbf{x}" }])];
  if (block.anchor === "equations") return [...equationBlanks(student), ...(isTheirs ? [block] : [])];
  if (block.kind === "list" && block.id === "y") {
    const blanks = [
      ...(isAdjusted ? [] : functionBlanks(student, "definitions")),
      ...functionBlanks(student, "results"),
    ];
    return [asking("sought", blanks), block];
  }
  return withDerivativeBlanks(block, student);
}

/** The steps up to the formula blanks at `gate`. Each later step keeps only its heading, and empty lines on paper. */
function upToModel(steps: Step[], gate: Anchor): Step[] {
  const isGate = ({ kind, anchor }: Block): boolean => kind === "formulaBlanks" && anchor === gate;
  const last = steps.findIndex(({ blocks }) => blocks.some(isGate));
  const waiting: Block = { kind: "text", phrases: [phrase(MODELLING.waiting)], isScreenOnly: true };
  const goesOn = steps.slice(last + 1).some(({ isOptional }) => !isOptional);
  return steps.map((step, index) => {
    if (index < last) return step;
    if (index === last)
      return {
        ...step,
        blocks: [...step.blocks.slice(0, step.blocks.findIndex(isGate) + 1), ...(goesOn ? [waiting] : [])],
      };
    const isKept = !step.isOptional && step.blocks.length > 0;
    return { ...step, isFolded: false, blocks: isKept ? [asking(undefined, [], LINES_FOR_A_STEP)] : [] };
  });
}

function comesFromResults({ solution: { worksheet } }: Sheet, id: QuantityId): boolean {
  return (
    worksheet.has(id) && (["y", "J"] as const).some((source) => id === source || worksheet.ancestors(id).has(source))
  );
}

/** Where a part asks for something that needs the results' formulas, those are required, but not their step's numbers. */
function withResultsRequired(steps: Step[], sheet: Sheet): Step[] {
  if (!sheet.parts?.some(({ asks }) => asks.some((id) => comesFromResults(sheet, id)))) return steps;
  const optional = (block: Block): Block =>
    displaysIn(block).length > 0 ? { ...block, isOptional: true, isFolded: true } : block;
  return steps.map((step) =>
    step.isOptional && step.blocks.some(({ kind, anchor }) => kind === "formulaBlanks" && anchor === "sought")
      ? { ...step, isOptional: false, isFolded: false, blocks: step.blocks.map(optional) }
      : step,
  );
}

/** The steps without the quantities that are computed from the results' formulas. */
function withoutResults(steps: Step[], sheet: Sheet): Step[] {
  const isOfResults = (id: QuantityId): boolean => comesFromResults(sheet, id);
  return steps.map((step) => {
    const blocks = step.blocks.filter((block) => !shows(block, isOfResults));
    const isEmptied = blocks.length < step.blocks.length && blocks.every(({ kind }) => kind === "text");
    return { ...step, blocks: isEmptied ? [] : blocks };
  });
}

/** The exercise in which the student writes the formulas. It is the task's until their model is sound, and then theirs. */
export function modelSheet(student: StudentModel, notation: Notation): Sheet {
  const { reference, solved, hasResults } = student;
  const isAdjusted = isAdjustment(reference.solution.model.method);
  const theirs = solved && (isAdjusted || hasResults) ? buildSheet(solved, notation, "practice") : undefined;
  const ours = buildSheet(
    { ...reference, task: withoutHandout(reference.task), other: undefined },
    notation,
    "practice",
  );
  const sheet = theirs ?? ours;
  const withFormulas = sheet.steps.map((step) => ({
    ...step,
    blocks: blocksFor(step.blocks, "practice").flatMap((block) => withBlanks(block, student, theirs !== undefined)),
  }));
  const steps = withResultsRequired(withFormulas, sheet);
  return {
    ...sheet,
    opening: ours.opening,
    figure: ours.figure,
    answer: ours.answer,
    steps: !theirs
      ? upToModel(steps, isAdjusted ? "equations" : "sought")
      : hasResults
        ? steps
        : withoutResults(steps, sheet),
  };
}

/** The empty exercise at a level, as it is handed out. */
export function exerciseSheet(solved: SolvedTask, notation: Notation, level: string | undefined): Sheet {
  return isAtModelLevel(solved, level)
    ? modelSheet(studentModel(solved, {}), notation)
    : buildSheet(solved, notation, "practice");
}
