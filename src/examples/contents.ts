import { remember } from "../core/remember";
import { CHAPTER_LINKS } from "../text/chapters/links";
import type { Message } from "../text/message";
import { METHOD_NAMES } from "../text/steps/methods";
import type { Chapter } from "./chapters/chapter";
import type { Example } from "./example";

/** Each example is fetched when it is opened. A file may hold several. */
type Load = () => Promise<{ default: Example | Example[] }>;

const WEIGHT_CASES = ["equal", "ratio", "mixed", "correlation-only", "same-kind", "correlated", "levelling"];

export interface ContentsEntry {
  /** The route of its introduction. */
  page: string;
  title: Message;
  introduction: () => Promise<{ default: Chapter }>;
  examples: Record<string, Load>;
}

export const CHAPTERS: ContentsEntry[] = [
  {
    page: "chapter-weights",
    title: METHOD_NAMES.weights,
    introduction: () => import("./chapters/weights"),
    examples: Object.fromEntries(WEIGHT_CASES.map((name) => [`weights-${name}`, () => import("./weights")])),
  },
  {
    page: "chapter-propagation",
    title: METHOD_NAMES.propagation,
    introduction: () => import("./chapters/propagation"),
    examples: { "river-width": () => import("./river-width"), "open-traverse": () => import("./open-traverse") },
  },
  {
    page: "chapter-design",
    title: METHOD_NAMES.design,
    introduction: () => import("./chapters/design"),
    examples: { "trig-height-design": () => import("./trig-height") },
  },
  {
    page: "chapter-parametric",
    title: METHOD_NAMES.parametric,
    introduction: () => import("./chapters/parametric"),
    examples: {
      parallelogram: () => import("./parallelogram"),
      "levelling-network": () => import("./levelling-network"),
      "new-point": () => import("./new-point"),
      "boundary-stone": () => import("./boundary-stone"),
    },
  },
  {
    page: "chapter-condition",
    title: METHOD_NAMES.condition,
    introduction: () => import("./chapters/condition"),
    examples: { triangle: () => import("./triangle") },
  },
  {
    page: "chapter-precision",
    title: CHAPTER_LINKS.precision,
    introduction: () => import("./chapters/precision"),
    examples: { "repeated-distance": () => import("./repeated-distance") },
  },
  {
    page: "chapter-general",
    title: METHOD_NAMES.general,
    introduction: () => import("./chapters/general"),
    examples: { "circle-general": () => import("./circle"), "line-fit": () => import("./line-fit") },
  },
  {
    page: "chapter-ellipses",
    title: METHOD_NAMES.ellipses,
    introduction: () => import("./chapters/ellipses"),
    examples: { "polar-point": () => import("./polar-point") },
  },
  {
    page: "chapter-tests",
    title: METHOD_NAMES.tests,
    introduction: () => import("./chapters/tests"),
    examples: { "levelling-blunder": () => import("./levelling-blunder") },
  },
  {
    page: "chapter-networks",
    title: METHOD_NAMES.network,
    introduction: () => import("./chapters/networks"),
    examples: {
      "closed-traverse": () => import("./closed-traverse"),
      "free-network": () => import("./free-network"),
      "baseline-network": () => import("./baseline-network"),
    },
  },
  {
    page: "chapter-fits",
    title: CHAPTER_LINKS.fits,
    introduction: () => import("./chapters/fits"),
    examples: { "road-grade": () => import("./road-grade"), similarity: () => import("./similarity") },
  },
];

const LOADERS = new Map(CHAPTERS.flatMap(({ examples }) => Object.entries(examples)));

export const EXAMPLE_IDS = [...LOADERS.keys()];

/** Marks a promise so that React, once it is kept, reads it without showing that it waits. */
export function readable<T>(promise: Promise<T>): Promise<T> {
  const marked: Promise<T> = promise.then((value) => {
    void Object.assign(marked, { status: "fulfilled", value });
    return value;
  });
  return marked;
}

export const loadExample = remember(LOADERS.size, (id): Promise<Example> => {
  const loading = (LOADERS.get(id) as Load)();
  return readable(loading.then((module) => [module.default].flat().find((example) => example.id === id) as Example));
});

export function loadAllExamples(): Promise<Example[]> {
  return Promise.all(EXAMPLE_IDS.map(loadExample));
}
