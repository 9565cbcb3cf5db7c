import { isLiteral } from "../../core/formula/expression";
import { isAngle } from "../../core/measure/dimension";
import { METHODS } from "../../core/problem/methods";
import { redundancyOf } from "../../core/problem/model";
import { phrase } from "../../text/message";
import { ADJUSTMENT } from "../../text/steps/adjustment";
import { CONSTRAINTS } from "../../text/steps/constraints";
import { NETWORK } from "../../text/steps/network";
import { TITLES } from "../../text/steps/titles";
import type { Block, Step } from "../block";
import {
  control,
  equation,
  equations,
  finding,
  formulas,
  modelTex,
  MOST_FORMULAS,
  namedVector,
  type Outline,
  say,
  sayAll,
  vectorOfNames,
} from "./blocks";
import {
  borderedBlocks,
  borderedInverseBlocks,
  constraintBlocks,
  isConstrained,
  multiplierBlocks,
} from "./constraints";
import { interim, iterationBlocks } from "./iteration";
import { approximationBlocks, linearisationBlocks, size } from "./linearisation";
import { crossCovarianceStep, precisionSteps } from "./precision";
import { resultBlocks } from "./propagation";
import { weightBlocks } from "./weights";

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
