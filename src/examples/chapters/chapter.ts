import type { Notation } from "../../core/measure/print";
import type { Problem } from "../../core/problem/problem";
import type { Block, Prediction, Step } from "../../sheet/block";
import { type Facts, factsOf } from "../../sheet/facts";
import { say } from "../../sheet/outlines/blocks";
import type { AnswerLine, Sheet } from "../../sheet/sheet";
import { type SolvedTask, solveTask, type Tuning } from "../../sheet/task";
import { CHAPTER } from "../../text/chapters/common";
import { type Message, type Params, phrase } from "../../text/message";
import type { ChartMark, SliderValues } from "./chart";

/** A number that the reader can change with a slider. */
export interface ChapterSlider {
  label: Message;
  range: readonly [low: number, high: number];
  step: number;
  initial: number;
  /** What follows the number, with its space. */
  unit: string;
  /** Its value is in degrees, and is shown in the reader's unit of angles. */
  isAngle?: boolean;
}

/** The chapter's problem, solved at one setting of the sliders. */
export interface Scene extends Facts {
  solved: SolvedTask;
  sliders: SliderValues;
}

export interface ChapterQuestion {
  question: Message;
  options: Message[];
  right: Message;
  /** How the sliders differ from their initial values before the change, and what the change is. */
  from: SliderValues;
  to: SliderValues;
  explanation: Message;
  /** The numbers in the question and in its explanation. */
  quotes?(after: Scene, before: Scene): Params;
}

/** A chapter's introduction: a small problem with a figure, worked in numbers; its recipe and theory; and questions that the figure answers. */
export interface Chapter {
  lede: Message;
  ledeQuotes?(scene: Scene): Params;
  sliders: Record<string, ChapterSlider>;
  problem(sliders: SliderValues): Problem;
  tuning?: Tuning;
  marks(scene: Scene): ChartMark[];
  caption: Message;
  /** The numbers under the figure. */
  readings(scene: Scene): Pick<AnswerLine, "symbol" | "value">[];
  steps(scene: Scene): Step[];
  questions: ChapterQuestion[];
}

export function initialValues({ sliders }: Chapter): SliderValues {
  return Object.fromEntries(Object.entries(sliders).map(([key, { initial }]) => [key, initial]));
}

function mapped(sliders: SliderValues, change: (value: number, key: string) => number): SliderValues {
  return Object.fromEntries(Object.entries(sliders).map(([key, value]) => [key, change(value, key)]));
}

/** The nearest values that the sliders can take. */
export function snappedValues(chapter: Chapter, sliders: SliderValues): SliderValues {
  return mapped(sliders, (value, key) => {
    const { range, step } = chapter.sliders[key];
    return Number((Math.round(Math.min(range[1], Math.max(range[0], value)) / step) * step).toPrecision(10));
  });
}

/** The sliders a share of the way from one setting to another. */
export function valuesBetween(chapter: Chapter, from: SliderValues, to: SliderValues, share: number): SliderValues {
  return snappedValues(
    chapter,
    mapped(from, (value, key) => value + share * (to[key] - value)),
  );
}

export function sceneAt(chapter: Chapter, sliders: SliderValues, notation: Notation): Scene {
  const solved = solveTask({ problem: chapter.problem(sliders) }, chapter.tuning);
  return { ...factsOf(solved.solution, notation), solved, sliders };
}

export function predictionsOf(chapter: Chapter, notation: Notation): Prediction[] {
  return chapter.questions.map((asked) => {
    const from = { ...initialValues(chapter), ...asked.from };
    const to = { ...from, ...asked.to };
    const quoted = asked.quotes?.(sceneAt(chapter, to, notation), sceneAt(chapter, from, notation));
    return {
      question: phrase(asked.question, quoted),
      options: asked.options.map((option) => phrase(option)),
      right: asked.options.indexOf(asked.right),
      explanation: phrase(asked.explanation, quoted),
      from,
      to,
    };
  });
}

export function chapterSheet(chapter: Chapter, title: Message, scene: Scene, predictions: Prediction[]): Sheet {
  const questions = predictions.map((prediction): Block => ({ kind: "prediction", prediction }));
  return {
    ...scene.solved,
    notation: scene.notation,
    mode: "solution",
    title: phrase(title),
    opening: [say(chapter.lede, chapter.ledeQuotes?.(scene))],
    steps: [
      ...chapter.steps(scene),
      { title: CHAPTER.predict, blocks: [{ ...say(CHAPTER.howTo), isScreenOnly: true }, ...questions] },
    ],
    answer: [],
  };
}
