// Everything that the package "izravnava" exports. The build writes its type declarations from this file alone, so an
// exported signature may use only types that are declared here.
import { Refusal } from "../core/fault";
import { pointValues, quantityRows } from "../core/results/results";
import { solveProblem } from "../core/results/solve-problem";
import { openSource, wordFaults } from "./source";

/** A problem file or a GNU Gama file, as text or as bytes; or a problem file that is already parsed. */
export type ProblemSource = string | Uint8Array | object;

export interface SolveSettings {
  /** Also return matrices of over 10,000 entries, as `--all` does. */
  all?: boolean;
  /** The language of errors and warnings. The default is English. */
  language?: "en" | "sl";
  /** Called with each warning that the command would print, such as an observation that was left out. */
  onWarning?: (message: string) => void;
}

/** What `izravnava solve --json` prints. Numbers are in metres and radians, and one that is undefined is null. */
export interface Results {
  /** Each quantity as rows of numbers, by its id. A vector is one column, and a scalar is `[[value]]`. */
  quantities: Record<string, (number | null)[][]>;
  /** For a network: each point's coordinates, their standard deviations and the semi-axes of its ellipse. */
  points?: Record<string, Partial<Record<"x" | "y" | "z" | "sx" | "sy" | "sz" | "a" | "b", number | null>>>;
}

/** The input cannot be solved. The message has one line for each fault, with its place and its cause. */
export class InputError extends Error {
  /** The lines of the message. */
  readonly messages: string[];

  constructor(messages: string[]) {
    super(messages.join("\n"));
    this.name = "InputError";
    this.messages = messages;
  }
}

/**
 * Solves a problem file or a GNU Gama file.
 * @throws {InputError} If the input cannot be read or solved.
 */
export function solve(source: ProblemSource, settings: SolveSettings = {}): Results {
  const { all = false, language = "en", onWarning } = settings;
  try {
    const { problem, warnings } = openSource(source);
    for (const message of wordFaults(warnings, language)) onWarning?.(message);
    const solved = solveProblem(problem);
    for (const message of wordFaults(solved.warnings, language)) onWarning?.(message);
    const points = pointValues(solved);
    return { quantities: quantityRows(solved, all), ...(points && { points }) };
  } catch (error) {
    throw error instanceof Refusal ? new InputError(wordFaults(error.faults, language)) : error;
  }
}
