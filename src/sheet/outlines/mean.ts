import { redundancyOf } from "../../core/problem/model";
import { ADJUSTMENT } from "../../text/steps/adjustment";
import { MEAN } from "../../text/steps/mean";
import { TITLES } from "../../text/steps/titles";
import type { Step } from "../block";
import { anglesList, control, display, equation, namedVector, type Outline, say } from "./blocks";
import { weightBlocks } from "./weights";

/** Sums of weights say it all only where the observations are independent, and nothing more is asked. */
export function isPlainMean({ model }: Outline): boolean {
  const { stochastic, results, constraints } = model;
  return stochastic.correlations.length + results.length + constraints.length === 0 && redundancyOf(model) > 0;
}

export function meanSteps(outline: Outline): Step[] {
  const { model } = outline;
  const [{ tex }] = model.unknowns;
  const reference = model.scaleBy === "apriori" ? "\\sigma_0" : "\\hat{\\sigma}_0";
  return [
    {
      title: TITLES.observationsAndWeights,
      blocks: [...equation(outline, "n", "r"), ...namedVector(outline, "l"), ...weightBlocks(outline, false)],
    },
    {
      title: MEAN.meanTitle,
      blocks: [
        say(MEAN.mean),
        ...equation(outline, { id: "N", lead: ["\\sum p_i"] }),
        { kind: "list", anchor: "x", id: "x", formulas: ["\\frac{\\sum p_i\\,l_i}{\\sum p_i}"] },
        ...anglesList(outline, "x"),
      ],
    },
    {
      title: TITLES.residuals,
      blocks: [
        say(MEAN.residuals),
        ...equation(outline, { id: "v", lead: ["\\mathbf{v}", `${tex} - \\mathbf{l}`] }),
        ...anglesList(outline, "v"),
      ],
    },
    {
      title: MEAN.precisionTitle,
      blocks: [
        ...equation(outline, { id: "vPv", lead: ["\\mathbf{v}^{T}\\mathbf{P}\\mathbf{v}", "\\sum p_i\\,v_i^2"] }),
        ...equation(outline, display(outline, "sigma0HatSq"), "sigma0Hat"),
        say(ADJUSTMENT[model.scaleBy]),
        ...(model.stochastic.kind === "sigma" ? [control("scaleBy")] : []),
        say(MEAN.precision),
        { kind: "list", anchor: "stdDelta", id: "stdDelta", formulas: [`\\frac{${reference}}{\\sqrt{\\sum p_i}}`] },
        ...anglesList(outline, "stdDelta"),
      ],
    },
  ];
}
