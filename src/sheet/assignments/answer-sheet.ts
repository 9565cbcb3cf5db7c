// What a student fills in for one exercise of an assignment.
//
// 1. Take the exercise's practice sheet, and keep only the blanks and the statement of the model. The explanations,
//    controls and warnings go, since any of them may give an answer away.
// 2. Put each part's blanks under that part.
// 3. Keep the quantities that lead up to them as optional working, so that a mistake can be traced and costs once.
import { unique } from "../../core/lists";
import type { Notation } from "../../core/measure/print";
import type { TypedFormulas } from "../../core/modelling/keys";
import { isAdjustment } from "../../core/problem/methods";
import { type QuantityId, traitsOf } from "../../core/worksheet/catalogue";
import type { Entry } from "../../core/worksheet/quantity";
import type { Worksheet } from "../../core/worksheet/worksheet";
import { blanksOf, displaysIn } from "../blanks";
import type { Block, Display, FormulaBlank, SheetPart, Step } from "../block";
import { withoutAnswers } from "../drawing/figure";
import { buildSheet } from "../outlines/build";
import { SPARE_LINES } from "../practice/model-sheet";
import { blocksFor, type Sheet } from "../sheet";
import type { SolvedTask } from "../task";
import { formulaBlanks, type MarkedFormulas, markFormulas } from "./asked-formulas";

export interface AnswerPart {
  part: SheetPart;
  blocks: Block[];
  /** Set where the part asks for r and also states the equations, which would give r away. Shown until r is entered. */
  blocksBeforeRedundancy?: Block[];
  blanks: Entry[];
  /** The functions and derivatives to write. */
  formulas: FormulaBlank[];
  /** How many equations the student has to write; 0 if it asks for none. */
  equationsNeeded: number;
}

export interface AnswerSheet {
  /** Its steps hold all the blanks, so it is the sheet to mark. Its opening has no list of parts. */
  sheet: Sheet;
  parts: AnswerPart[];
  working: Step[];
  /** Absent if no part asks for a formula. */
  formulas?: MarkedFormulas;
}

/** These depend on how the model is written, so a part that asks for one states the unknowns and the equations. */
const OF_MODEL: QuantityId[] = ["x0", "A", "B", "f", "N", "t", "NInv", "Delta", "Qe", "Pe", "k", "QDelta"];

function statesModel({ kind, anchor }: Block): boolean {
  return kind === "formulas" && (anchor === "unknowns" || anchor === "equations" || anchor === "constraints");
}

/** The block with only some of its quantities, or nothing. */
function narrowed(block: Block, isKept: (id: QuantityId) => boolean): Block[] {
  if (!displaysIn(block).some(({ id }) => isKept(id))) return [];
  if (block.kind === "quantities") return [{ ...block, items: block.items.filter(({ id }) => isKept(id)) }];
  return [block.kind === "table" ? { ...block, ids: block.ids.filter(isKept), flagged: undefined } : block];
}

/** Where the student writes the model, no block may spell it out, or show by its zeros what each equation holds. */
function withoutModel(block: Block, worksheet: Worksheet, hidesZeros = true): Block[] {
  if (statesModel(block)) return block.anchor === "unknowns" ? [block] : [];
  if (block.kind === "list") return [{ ...block, formulas: undefined }];
  if (block.kind !== "quantities") return [block];
  const bare = ({ id, lead }: Display): Display => {
    const hasRowFormulas = id === "f" || id === "g" || traitsOf(id).isJacobian;
    return {
      id,
      lead: hasRowFormulas ? [worksheet.quantity(id).symbol] : lead,
      asksZeros: hidesZeros && traitsOf(id).isJacobian,
    };
  };
  return [{ ...block, items: block.items.map(bare) }];
}

/** Each step with its blanks for these quantities, each quantity once, and the statement of the model. */
function bareSteps({ steps, solution: { worksheet } }: Sheet, wanted: Set<QuantityId>, hidesModel: boolean): Step[] {
  const left = new Set(wanted);
  const bare = (block: Block): Block[] => {
    if (statesModel(block)) return [block];
    const kept = new Set(blanksOf(worksheet, { blocks: [block] }).flatMap(({ id }) => (left.has(id) ? [id] : [])));
    kept.forEach((id) => left.delete(id));
    return narrowed(block, (id) => kept.has(id));
  };
  return steps.map(({ title, blocks, parts, isOptional }) => ({
    title,
    parts,
    isOptional,
    blocks: blocksFor(blocks, "practice")
      .flatMap(bare)
      .flatMap((block) => (hidesModel ? withoutModel(block, worksheet) : [block]))
      .map((block) => ({ ...block, tag: undefined, isFolded: false, isOptional: false })),
  }));
}

function answerPart(part: SheetPart, sheet: Sheet, model: Block[], marked?: MarkedFormulas): AnswerPart {
  const { worksheet, model: solved } = sheet.solution;
  const numbers = sheet.steps
    .flatMap(({ blocks }) => blocks)
    .flatMap((block) => narrowed(block, (id) => part.asks.includes(id)));
  const formulas = part.formulas.flatMap((kind) => (marked ? formulaBlanks(marked, kind) : []));
  const asksEquations = part.formulas.includes("equations") && isAdjustment(solved.method);
  const equationsNeeded = asksEquations ? solved.equations.length + solved.constraints.length : 0;
  const written: Block[] = [
    ...(asksEquations
      ? [{ kind: "formulaBlanks", blanks: "equations", lines: equationsNeeded + SPARE_LINES } as const]
      : []),
    ...(formulas.length > 0 ? [{ kind: "formulaBlanks", blanks: formulas, lines: 0 } as const] : []),
  ];
  // The counts come before the equations, as they do in the solution.
  const isCount = (block: Block): boolean =>
    displaysIn(block).every(({ id }) => worksheet.quantity(id).role === "count");
  const blocks = [...numbers.filter(isCount), ...model, ...written, ...numbers.filter((block) => !isCount(block))];
  const givesRedundancyAway = part.asks.includes("r") && model.some(({ anchor }) => anchor !== "unknowns");
  const blocksBeforeRedundancy = givesRedundancyAway
    ? blocks.flatMap((block) => withoutModel(block, worksheet, false))
    : undefined;
  return { part, blocks, blocksBeforeRedundancy, blanks: blanksOf(worksheet, { blocks }), formulas, equationsNeeded };
}

/** `typed` are the student's formulas. With sound conditions of their own, the sheet is solved by those. */
export function answerSheet(reference: SolvedTask, typed: TypedFormulas, notation: Notation): AnswerSheet {
  const tableBlocks = reference.task.tableView?.opening(reference, notation, "practice");
  const { opening = [], parts = [] } = reference.task.exercise?.(notation, tableBlocks) ?? {};
  const askedFormulas = unique(parts.flatMap(({ formulas }) => formulas));
  const formulas = askedFormulas.length > 0 ? markFormulas(reference, typed, askedFormulas) : undefined;
  const practice = buildSheet(formulas?.solved ?? reference, notation, "practice");
  const { worksheet } = practice.solution;
  const asked = parts.flatMap(({ asks }) => asks).filter(worksheet.has);
  const wanted = new Set(asked.flatMap((id) => [id, ...worksheet.ancestors(id)]));
  const sheet: Sheet = {
    ...practice,
    opening: opening.filter(({ kind }) => kind !== "parts"),
    figure: practice.figure && withoutAnswers(practice.figure),
    steps: bareSteps(practice, wanted, askedFormulas.includes("equations")),
  };
  const model = sheet.steps.flatMap(({ blocks }) => blocks.filter(statesModel));
  const stating = parts.find(({ asks, formulas }) => formulas.length > 0 || asks.some((id) => OF_MODEL.includes(id)));
  const workingIn = (block: Block): Block[] =>
    statesModel(block) && !stating ? [block] : narrowed(block, (id) => !asked.includes(id));
  return {
    sheet,
    formulas,
    parts: parts.map((part) => answerPart(part, sheet, part === stating ? model : [], formulas)),
    working: sheet.steps
      .map((step) => ({ ...step, blocks: step.blocks.flatMap(workingIn) }))
      .filter(({ blocks }) => blocks.length > 0),
  };
}
