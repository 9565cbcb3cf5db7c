import { PROPAGATION } from "../../text/steps/propagation";
import { TITLES } from "../../text/steps/titles";
import { TRUE_ERROR_TITLES, TRUE_ERRORS } from "../../text/steps/true-errors";
import type { Step } from "../block";
import { equation, formulas, list, namedVector, type Outline, say, solutionOnly, vectorOfNames } from "./blocks";
import { jacobianBlocks, resultBlocks } from "./propagation";

export function trueErrorSteps(outline: Outline): Step[] {
  const { model, worksheet } = outline;
  const canCheck = worksheet.get("yRecomputed").data.every(Number.isFinite);
  return [
    {
      title: TRUE_ERROR_TITLES.observations,
      blocks: [
        say(TRUE_ERRORS.observations),
        ...equation(outline, "n"),
        ...namedVector(outline, "l"),
        ...list(outline, "dx"),
      ],
    },
    {
      title: TITLES.sought,
      blocks: [
        say(PROPAGATION.sought),
        ...equation(outline, "m"),
        ...formulas("sought", [vectorOfNames("\\mathbf{y}", model.results)]),
      ],
    },
    { title: TITLES.functions, blocks: [say(PROPAGATION.functions), ...resultBlocks(outline)] },
    { title: TITLES.jacobian, blocks: [say(PROPAGATION.jacobian), ...jacobianBlocks(outline, true)] },
    {
      title: TRUE_ERROR_TITLES.propagation,
      blocks: [
        say(TRUE_ERRORS.terms),
        ...equation(outline, "dyTerms"),
        say(TRUE_ERRORS.law),
        ...namedVector(outline, "dy"),
      ],
    },
    {
      title: TRUE_ERROR_TITLES.trueValues,
      blocks: [
        say(TRUE_ERRORS.trueValues),
        ...list(outline, "yTrue", true),
        ...solutionOnly(
          canCheck ? [say(TRUE_ERRORS.check), ...list(outline, "lTrue"), ...list(outline, "yRecomputed")] : [],
        ),
      ],
    },
  ];
}
