import type { Method } from "../../core/problem/methods";
import type { Step } from "../block";
import { elevenSteps, sixSteps } from "./adjustment";
import type { Outline } from "./blocks";
import { designSteps } from "./design";
import { propagationSteps } from "./propagation";
import { trueErrorSteps } from "./true-errors";
import { weightSteps } from "./weights";

/** The steps of each method in core/problem/methods.ts, in the order of its handout. */
export const METHOD_OUTLINES: Record<Method, (outline: Outline) => Step[]> = {
  errors: trueErrorSteps,
  weights: weightSteps,
  propagation: propagationSteps,
  design: designSteps,
  parametric: (outline) => (outline.layout.inSixSteps ? sixSteps(outline) : elevenSteps(outline)),
  condition: sixSteps,
  general: sixSteps,
};
