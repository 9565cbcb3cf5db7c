import type { Position } from "../core/measure/plane";
import type { Solution } from "../core/methods/solve";
import type { Method } from "../core/problem/methods";
import type { PrecisionField, Problem } from "../core/problem/problem";
import type { Random } from "../core/random";
import type { Givens } from "../sheet/givens";
import type { Task } from "../sheet/task";
import type { Message, Phrase } from "../text/message";

/** The texts of a form by field key: `a` for a value, `a.sigma` for its precision. */
export type Inputs = Readonly<Record<string, string>>;

export interface Field {
  key: string;
  /** Which part of its row it is. */
  part: "value" | Exclude<PrecisionField, "variance"> | "error" | "rho" | "reference";
  /** The unit that a bare number takes. */
  unit: string;
  initial: string;
  /** The open range, in that unit, outside which the figure makes no sense. */
  range?: readonly [low: number, high: number];
  /** An empty optional field is left out, and an empty shared one repeats the σ above it. */
  whenEmpty?: "optional" | "shared";
}

export interface Row {
  section: "constants" | "observations" | "correlations" | "unknowns" | "referenceVariance" | "target";
  name: string;
  tex?: string;
  between?: [string, string];
  fields: Field[];
  /** Its place in the example's list, from 0, if it can be removed. */
  item?: number;
}

/** The form's rows as parts of a Problem, every value with its unit. */
export type Data = Pick<
  Problem,
  "format" | "constants" | "observations" | "correlations" | "unknowns" | "referenceVariance" | "target"
>;

export interface ExampleOptions {
  count: number;
  method: Method;
  /** Which of the example's `choice` is taken. */
  choice: string;
}

export interface Example extends Pick<Task, "layout" | "figure"> {
  id: string;
  title: Message;
  summary: Message;
  /** The first is the usual one; any other is reached by `?method=`. */
  methods: Method[];
  /** Whether the data are the course's own. */
  isFromCourse?: boolean;
  list?: { initial: number; least: number; most: number; add: Message };
  /** Alternatives that the reader switches between above the steps; the first is the usual one. */
  choice?: { label: Message; options: Record<string, Message> };
  /** A link to the editor, where `start` names the starter that takes the reader's own table. */
  ownData?: { label: Message; start: string };
  /** The task, which names its method. */
  statement(givens: Givens, setting: ExampleOptions): Phrase[];
  rows(count: number): Row[];
  problem(data: Data, setting: ExampleOptions): Problem;
  /** Writes the equations of a problem that is a field book. */
  expand?(problem: Problem): Task;
  /** Another model of the same data to compare with; by default the other method. */
  compared?(data: Data, setting: ExampleOptions): Problem | undefined;
  layoutFor?(setting: ExampleOptions): Task["layout"];
  reasoning?(setting: ExampleOptions): Task["reasoning"];
  /** A realistic problem. People rely on its numbers, so its draws must never change. */
  variant(random: Random): Inputs;
  /** The inputs after a point of the figure is dragged; the Problem's declared points need no such rule. */
  drag?(name: string, to: Position, solution: Solution): Inputs;
}
