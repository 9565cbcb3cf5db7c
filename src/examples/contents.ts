import { remember } from "../core/remember";
import type { Message } from "../text/message";
import { METHOD_NAMES } from "../text/steps/methods";
import type { Example } from "./example";

/** Each example is fetched when it is opened. A file may hold several. */
type Load = () => Promise<{ default: Example | Example[] }>;

const WEIGHT_CASES = ["equal", "ratio", "mixed", "correlation-only", "same-kind", "correlated", "levelling"];

export const CHAPTERS: { title: Message; examples: Record<string, Load> }[] = [
  {
    title: METHOD_NAMES.weights,
    examples: Object.fromEntries(WEIGHT_CASES.map((name) => [`weights-${name}`, () => import("./weights")])),
  },
  {
    title: METHOD_NAMES.propagation,
    examples: { "river-width": () => import("./river-width"), "open-traverse": () => import("./open-traverse") },
  },
  { title: METHOD_NAMES.design, examples: { "trig-height-design": () => import("./trig-height") } },
  {
    title: METHOD_NAMES.parametric,
    examples: {
      parallelogram: () => import("./parallelogram"),
      "levelling-network": () => import("./levelling-network"),
      "new-point": () => import("./new-point"),
      "boundary-stone": () => import("./boundary-stone"),
    },
  },
  {
    title: METHOD_NAMES.condition,
    examples: { "repeated-distance": () => import("./repeated-distance"), triangle: () => import("./triangle") },
  },
  {
    title: METHOD_NAMES.general,
    examples: { "circle-general": () => import("./circle"), "line-fit": () => import("./line-fit") },
  },
  { title: METHOD_NAMES.ellipses, examples: { "polar-point": () => import("./polar-point") } },
  { title: METHOD_NAMES.tests, examples: { "levelling-blunder": () => import("./levelling-blunder") } },
  {
    title: METHOD_NAMES.network,
    examples: {
      "closed-traverse": () => import("./closed-traverse"),
      "free-network": () => import("./free-network"),
      "baseline-network": () => import("./baseline-network"),
    },
  },
];

const LOADERS = new Map(CHAPTERS.flatMap(({ examples }) => Object.entries(examples)));

export const EXAMPLE_IDS = [...LOADERS.keys()];

export const loadExample = remember(LOADERS.size, (id): Promise<Example> => {
  const loading = (LOADERS.get(id) as Load)().then((module) => {
    const value = [module.default].flat().find((example) => example.id === id) as Example;
    // React reads a promise marked like this at once, without showing that it waits.
    void Object.assign(loading, { status: "fulfilled", value });
    return value;
  });
  return loading;
});

export function loadAllExamples(): Promise<Example[]> {
  return Promise.all(EXAMPLE_IDS.map(loadExample));
}
