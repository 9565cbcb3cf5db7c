import { isLength } from "../../core/measure/dimension";
import { startsFromWeights } from "../../core/methods/weights";
import { entry } from "../../core/worksheet/quantity";
import { printEntry } from "../../core/worksheet/shown";
import { type Message, type Phrase, phrase } from "../../text/message";
import { TITLES } from "../../text/steps/titles";
import { WEIGHTS } from "../../text/steps/weights";
import type { Block, Step } from "../block";
import { display, equation, equations, inSymbols, type Outline, say, sayAll, solutionOnly } from "./blocks";

export function covarianceEquation(outline: Outline): Block[] {
  const { Q } = outline.model.stochastic;
  const symbols = outline.model.observations.length > 4 ? [] : inSymbols(outline, "cov", (i, j) => !Q[i].has(j));
  return equation(outline, display(outline, "cov", ...symbols));
}

function covarianceText({ model: { stochastic, observations }, worksheet }: Outline): Block {
  const converted = observations.every(({ dimension }) => isLength(dimension)) ? WEIGHTS.lengths : WEIGHTS.mixed;
  const stated = worksheet.quantity("cov").unit ? WEIGHTS.oneKind : converted;
  const first = stochastic.kind === "sigma" ? stated : stochastic.kind === "equal" ? WEIGHTS.equal : WEIGHTS.ratio;
  return sayAll(phrase(first), phrase(stochastic.correlations.length > 0 ? WEIGHTS.correlated : WEIGHTS.uncorrelated));
}

function directWeights({ model }: Outline): Message {
  return model.stochastic.kind === "lineLength" ? WEIGHTS.levelling : WEIGHTS.statedWeights;
}

function wholeWeights(outline: Outline): Step[] {
  if (!outline.worksheet.has("PBar")) return [];
  const blocks = [
    say(WEIGHTS.whole),
    ...equation(outline, "weightFactor", "PBar").map((block) => ({ ...block, anchor: "PBar" as const })),
    ...equation(outline, "sigma0SqBar"),
  ];
  return [{ title: TITLES.wholeWeights, blocks, isOptional: true }];
}

function chosenReference({ worksheet, notation }: Outline): Phrase {
  const value = worksheet.formula("sigma0Sq") ?? printEntry(worksheet, entry("sigma0Sq"), notation).tex;
  return phrase(WEIGHTS.chosen, { reference: { tex: `\\sigma_0^2 = ${value}` } });
}

export function weightSteps(outline: Outline): Step[] {
  if (startsFromWeights(outline.model))
    return [
      { title: TITLES.weights, blocks: [say(directWeights(outline)), ...equation(outline, "P")] },
      { title: TITLES.cofactors, blocks: [say(WEIGHTS.cofactorsBack), ...equation(outline, "Q")] },
      ...wholeWeights(outline),
    ];
  return [
    { title: TITLES.covariance, blocks: [covarianceText(outline), ...covarianceEquation(outline)] },
    { title: TITLES.reference, blocks: [say(WEIGHTS.reference), ...equation(outline, "sigma0Sq")] },
    { title: TITLES.cofactors, blocks: [say(WEIGHTS.cofactors), ...equation(outline, "Q")] },
    { title: TITLES.weights, blocks: [say(WEIGHTS.weights), ...equation(outline, "P")] },
    ...wholeWeights(outline),
  ];
}

/** The weights within an adjustment. The eleven steps go from Σ straight to P, so they do not ask for σ₀² or Q. */
export function weightBlocks(outline: Outline, asksAll: boolean): Block[] {
  const { model } = outline;
  const asked = (blocks: Block[]): Block[] => (asksAll ? blocks : solutionOnly(blocks));
  const { kind, correlations } = model.stochastic;
  if (startsFromWeights(model))
    return [say(directWeights(outline)), ...equation(outline, "P"), ...asked(equation(outline, "Q"))];
  if (kind === "equal" && correlations.length === 0)
    return [say(WEIGHTS.identity), ...equation(outline, { id: "Q", lead: ["\\mathbf{Q}"] }, "P")];
  return [
    covarianceText(outline),
    ...covarianceEquation(outline),
    asksAll ? say(WEIGHTS.reference) : sayAll(chosenReference(outline)),
    ...asked(equations(outline, "sigma0Sq", "Q")),
    ...equation(outline, display(outline, "P", "\\sigma_0^2\\,\\boldsymbol{\\Sigma}^{-1}")),
  ];
}
