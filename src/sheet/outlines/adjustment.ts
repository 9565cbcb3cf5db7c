import { isLiteral } from "../../core/formula/expression";
import { isAngle } from "../../core/measure/dimension";
import type { Solution } from "../../core/methods/solve";
import { METHODS } from "../../core/problem/methods";
import { redundancyOf } from "../../core/problem/model";
import type { QuantityId } from "../../core/worksheet/catalogue";
import type { Worksheet } from "../../core/worksheet/worksheet";
import { type Message, phrase } from "../../text/message";
import { ADJUSTMENT } from "../../text/steps/adjustment";
import { CONSTRAINTS } from "../../text/steps/constraints";
import { NETWORK } from "../../text/steps/network";
import { PROPAGATION } from "../../text/steps/propagation";
import { TITLES } from "../../text/steps/titles";
import type { Block, Display, Step } from "../block";
import {
  bracketed,
  control,
  display,
  equation,
  equations,
  finding,
  formulas,
  inSymbols,
  list,
  modelTex,
  MOST_FORMULAS,
  namedVector,
  type Outline,
  rowFormulas,
  say,
  sayAll,
  solutionOnly,
  SYMBOLIC_SIZE,
  vectorOfNames,
} from "./blocks";
import {
  borderedBlocks,
  borderedInverseBlocks,
  constraintBlocks,
  constraintMatrixBlocks,
  isConstrained,
  multiplierBlocks,
} from "./constraints";
import { asDerivatives, derivativeBlocks } from "./derivatives";
import { placementBlocks } from "./network";
import { crossCovarianceStep, precisionSteps } from "./precision";
import { resultBlocks } from "./propagation";
import { originBlocks } from "./start";
import { weightBlocks } from "./weights";

/** In a later iteration these are too small, and too sensitive to rounding, to be worked by hand. */
function interim({ iterationIndex: iteration }: Outline, blocks: Block[]): Block[] {
  return iteration > 0 ? solutionOnly(blocks) : blocks;
}

function size({ worksheet }: Outline, id: "B" | "N" | "t" | "x"): Display {
  return { id: `${id}Size`, lead: [`\\dim ${worksheet.quantity(id).symbol}`] };
}

function countBlocks(outline: Outline): Block[] {
  const note = redundancyOf(outline.model) === 0 ? [finding("warning", ADJUSTMENT.noRedundancy)] : [];
  const counts =
    isConstrained(outline) && METHODS[outline.model.method].hasObservationEquations
      ? [say(CONSTRAINTS.counts), ...equation(outline, "n", "u", "d"), ...equation(outline, "n0", "r")]
      : [say(ADJUSTMENT.counts), ...equation(outline, "n", "n0", "r")];
  const hasAngles = outline.model.observations.some(({ dimension }) => isAngle(dimension));
  return [...counts, ...note, ...(hasAngles ? [say(ADJUSTMENT.inRadians)] : []), ...namedVector(outline, "l")];
}

function unknownBlocks(outline: Outline): Block[] {
  const { unknowns, method } = outline.model;
  const isCounted = isConstrained(outline) && METHODS[method].hasObservationEquations;
  return unknowns.length > 0
    ? [
        ...equation(outline, ...(isCounted ? [] : (["u", "d"] as const)), size(outline, "x")),
        ...formulas("unknowns", [vectorOfNames("\\mathbf{x}", unknowns)]),
      ]
    : [];
}

function equationBlocks(outline: Outline): Block[] {
  const { model, networkIndex } = outline;
  const { hasObservationEquations, hasUnknowns } = METHODS[model.method];
  const withConditions = hasUnknowns
    ? (isConstrained(outline) ? CONSTRAINTS : ADJUSTMENT).generalEquations
    : ADJUSTMENT.conditions;
  const intro = hasObservationEquations ? ADJUSTMENT.observationEquations : withConditions;
  const lines = outline.symbolic("equations", () =>
    model.equations
      .slice(0, MOST_FORMULAS)
      .map(
        ({ tex, expression, left, right }) =>
          `${tex} \\equiv ${modelTex(model, isLiteral(right, 0) ? left : expression, true)} = 0`,
      ),
  );
  const more = model.equations.length - lines.length;
  return [
    sayAll(
      phrase(intro),
      networkIndex?.lines.some(({ kind }) => ["direction", "angle", "bearing"].includes(kind)) &&
        phrase(NETWORK.notation),
      networkIndex?.lines.some(({ kind }) => kind === "direction") && phrase(NETWORK.orientation),
    ),
    ...equation(outline, "c"),
    ...formulas("equations", lines),
    ...(more > 0 ? [say(ADJUSTMENT.moreEquations, { count: more })] : []),
    ...constraintBlocks(outline),
    ...(hasUnknowns ? [] : [control("conditions", "practice")]),
  ];
}

function withRowFormulas(outline: Outline, id: QuantityId, ...before: string[]): Display {
  const rows = outline.worksheet.quantity(id).rows.length <= SYMBOLIC_SIZE ? rowFormulas(outline, id) : undefined;
  const isReadable = rows?.every((tex) => tex !== "" && tex.length < 110);
  return display(outline, id, ...before, ...(rows && isReadable ? [bracketed(rows.map((tex) => [tex]))] : []));
}

function constraintMisclosures(outline: Outline): Display {
  const isWritten = outline.model.constraints.every(({ isOnCorrections }) => !isOnCorrections);
  return isWritten ? withRowFormulas(outline, "g") : display(outline, "g");
}

function approximationBlocks(outline: Outline): Block[] {
  const { worksheet, iterationIndex: iteration } = outline;
  const later: Block[] = [
    { ...say(ADJUSTMENT.laterIteration, { number: iteration + 1 }), only: "solution" },
    { ...say(ADJUSTMENT.laterPractice, { number: iteration + 1 }), only: "practice" },
  ];
  const x0 = worksheet.has("x0") ? equation(outline, withRowFormulas(outline, "x0", ...inSymbols(outline, "x0"))) : [];
  const definitions = list(outline, "definitions0", true);
  return [
    ...(x0.length > 0 ? [say(ADJUSTMENT.approximations), ...placementBlocks(outline), ...originBlocks(outline)] : []),
    ...(iteration > 0 ? later : []),
    ...interim(outline, [
      ...x0,
      ...equation(outline, "l0"),
      ...(definitions.length > 0 ? [say(PROPAGATION.definitions), ...definitions] : []),
    ]),
  ];
}

/** The linear system of the method whose matrices the worksheet has. */
export function systemOf(worksheet: Worksheet): string {
  return `${worksheet.has("A") ? "\\mathbf{A}" : ""}\\mathbf{v}${worksheet.has("B") ? " + \\mathbf{B}\\boldsymbol{\\Delta}" : ""} = \\mathbf{f}`;
}

function linearisationRecipe({ worksheet }: Outline): Message {
  if (!worksheet.has("A")) return ADJUSTMENT.linearised;
  return worksheet.has("B") ? ADJUSTMENT.linearisedGeneral : ADJUSTMENT.linearisedConditions;
}

function misclosureRecipe({ worksheet, iterationIndex }: Outline): Message {
  if (worksheet.has("A") && iterationIndex > 0) return ADJUSTMENT.laterMisclosures;
  return worksheet.has("B") ? ADJUSTMENT.misclosures : ADJUSTMENT.conditionMisclosures;
}

function linearisationBlocks(outline: Outline, isSpeltOut: boolean): Block[] {
  const { model, worksheet, layout } = outline;
  const by = [...(worksheet.has("A") ? model.observations : []), ...model.unknowns];
  const system = { tex: systemOf(worksheet) };
  const derivatives = derivativeBlocks(outline, "F", model.equations, by, false);
  return [
    say(linearisationRecipe(outline), { system }),
    ...(worksheet.has("B") ? equation(outline, size(outline, "B")) : []),
    ...(isSpeltOut
      ? formulas(
          "BInSymbols",
          inSymbols(outline, "B").map((tex) => `\\mathbf{B} = ${tex}`),
        )
      : []),
    ...(derivatives.length > 0 ? asDerivatives([say(ADJUSTMENT.derivatives), ...derivatives]) : []),
    ...equation(outline, "A"),
    ...(worksheet.has("B") ? equation(outline, { ...display(outline, "B"), asksZeros: layout.asksZeros }) : []),
    ...interim(outline, [say(misclosureRecipe(outline)), ...equation(outline, withRowFormulas(outline, "f"))]),
    ...constraintMatrixBlocks(outline),
    ...(isConstrained(outline) ? interim(outline, equation(outline, constraintMisclosures(outline))) : []),
  ];
}

function normalBlocks(outline: Outline): Block[] {
  return [
    ...equation(outline, size(outline, "N"), size(outline, "t")),
    ...equation(outline, "N"),
    ...interim(outline, equation(outline, "t")),
    ...borderedBlocks(outline),
    ...interim(outline, equation(outline, "tBordered")),
  ];
}

function correctionBlocks(outline: Outline): Block[] {
  return [
    ...equation(outline, "NInv"),
    ...borderedInverseBlocks(outline),
    ...interim(outline, [...namedVector(outline, "Delta"), ...multiplierBlocks(outline)]),
    ...namedVector(outline, "x"),
  ];
}

/** Whether the iterations asked for stop so early that the next would change more than the precision allows. */
export function stopsTooEarly({ model, worksheet, path, iterationIndex: iteration }: Solution): boolean {
  const deviations = model.unknowns.length > 0 ? "stdDelta" : "stdLHat";
  if (model.iterations === "converge" || iteration < path.length - 1 || !worksheet.has(deviations)) return false;
  const allowed = worksheet.get(deviations).data;
  return worksheet.get("nextChange").data.some((change, i) => Math.abs(change) > allowed[i] && allowed[i] > 0);
}

function iterationBlocks(outline: Outline): Block[] {
  const isSettled = outline.worksheet.get("nextChange").data.every((change) => change === 0);
  return [
    { ...say(ADJUSTMENT.iterationAsked), only: "practice" },
    ...solutionOnly(
      isSettled ? [say(ADJUSTMENT.settled)] : [say(ADJUSTMENT.wouldChange), ...list(outline, "nextChange")],
    ),
    ...(isSettled && outline.path.length === 1 ? [] : [control("iterations")]),
  ];
}

export function elevenSteps(outline: Outline): Step[] {
  const results = resultBlocks(outline);
  const wording = isConstrained(outline) ? CONSTRAINTS : ADJUSTMENT;
  return [
    { title: TITLES.observationsAndWeights, blocks: [...countBlocks(outline), ...weightBlocks(outline, false)] },
    { title: TITLES.unknowns, blocks: [say(wording.unknowns), ...unknownBlocks(outline)] },
    { title: TITLES.observationEquations, blocks: equationBlocks(outline) },
    { title: TITLES.approximations, blocks: approximationBlocks(outline) },
    { title: TITLES.linearisation, blocks: linearisationBlocks(outline, true) },
    { title: TITLES.normalEquations, blocks: [say(wording.normalEquations), ...normalBlocks(outline)] },
    { title: TITLES.corrections, blocks: [say(ADJUSTMENT.corrections), ...correctionBlocks(outline)] },
    { title: TITLES.residuals, blocks: [say(ADJUSTMENT.residuals), ...namedVector(outline, "v")] },
    { title: TITLES.adjusted, blocks: [say(ADJUSTMENT.adjusted), ...namedVector(outline, "lHat")] },
    { title: TITLES.iteration, blocks: iterationBlocks(outline) },
    ...(results.length > 0 ? [{ title: TITLES.further, blocks: [say(ADJUSTMENT.further), ...results] }] : []),
    ...precisionSteps(outline).map((step) => ({ ...step, isOptional: true })),
    ...crossCovarianceStep(outline),
  ];
}

export function sixSteps(outline: Outline): Step[] {
  const { model, worksheet } = outline;
  const hasUnknowns = model.unknowns.length > 0;
  const intro = METHODS[model.method].hasObservationEquations
    ? (isConstrained(outline) ? CONSTRAINTS : ADJUSTMENT).normalEquations
    : hasUnknowns
      ? ADJUSTMENT.equivalent
      : ADJUSTMENT.correlates;
  const results = resultBlocks(outline);
  return [
    {
      title: TITLES.functionalModel,
      blocks: [
        ...countBlocks(outline),
        ...unknownBlocks(outline),
        ...equationBlocks(outline),
        ...approximationBlocks(outline),
        ...linearisationBlocks(outline, false),
      ],
    },
    { title: TITLES.stochasticModel, blocks: weightBlocks(outline, true) },
    {
      title: TITLES.functionalSolution,
      blocks: [
        say(intro),
        ...equations(outline, "Qe", "Pe"),
        ...(hasUnknowns
          ? [
              ...normalBlocks(outline),
              say(ADJUSTMENT.corrections),
              ...correctionBlocks(outline),
              say(ADJUSTMENT.residualsAndAdjusted),
            ]
          : []),
        ...(worksheet.has("k") ? equation(outline, "k") : []),
        ...namedVector(outline, "v"),
        ...namedVector(outline, "lHat"),
        ...(results.length > 0 ? [say(ADJUSTMENT.further), ...results] : []),
        ...iterationBlocks(outline),
      ],
    },
    ...precisionSteps(outline),
    ...crossCovarianceStep(outline),
  ];
}
