import type { Message } from "../text/message";
import { METHOD_NAMES } from "../text/steps";
import { circle } from "./circle";
import type { Example } from "./example";
import { levellingBlunder } from "./levelling-blunder";
import { levellingNetwork } from "./levelling-network";
import { lineFit } from "./line-fit";
import { newPoint } from "./new-point";
import { openTraverse } from "./open-traverse";
import { parallelogram } from "./parallelogram";
import { polarPoint } from "./polar-point";
import { repeatedDistance } from "./repeated-distance";
import { triangle } from "./triangle";
import { trigHeight } from "./trig-height";
import { WEIGHT_EXAMPLES } from "./weights";

export const CHAPTERS: { title: Message; examples: Example[] }[] = [
  { title: METHOD_NAMES.weights, examples: WEIGHT_EXAMPLES },
  { title: METHOD_NAMES.propagation, examples: [openTraverse] },
  { title: METHOD_NAMES.design, examples: [trigHeight] },
  { title: METHOD_NAMES.parametric, examples: [parallelogram, levellingNetwork, newPoint] },
  { title: METHOD_NAMES.condition, examples: [repeatedDistance, triangle] },
  { title: METHOD_NAMES.general, examples: [circle, lineFit] },
  { title: METHOD_NAMES.ellipses, examples: [polarPoint] },
  { title: METHOD_NAMES.tests, examples: [levellingBlunder] },
];

export const EXAMPLES: Example[] = CHAPTERS.flatMap(({ examples }) => examples);

export function exampleNamed(id: string): Example | undefined {
  return EXAMPLES.find((example) => example.id === id);
}
