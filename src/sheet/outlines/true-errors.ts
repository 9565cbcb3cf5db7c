import { TRUE_ERROR_TITLES, TRUE_ERRORS } from "../../text/steps/true-errors";
import type { Step } from "../block";
import { equation, list, namedVector, type Outline, say, solutionOnly } from "./blocks";
import { functionSteps } from "./propagation";

export function trueErrorSteps(outline: Outline): Step[] {
  const { worksheet } = outline;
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
    ...functionSteps(outline),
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
