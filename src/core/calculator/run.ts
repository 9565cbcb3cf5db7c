import { listed } from "../fault";
import { evaluateNode, indicesOf, type LineContext } from "./evaluate";
import { countOf, type Grid, lackingIn, sizeText } from "./grid";
import { withPart } from "./indexing";
import { LineParser } from "./parse";
import { CalculatorScope, type KnownName } from "./scope";
import { CALCULATOR_LIMITS, type LineMessage, LineStop, stop } from "./stop";
import type { LineStatement } from "./syntax";

export interface LineValue {
  /** As it was typed. A result that is not assigned has none. */
  name?: string;
  /** The name of the sheet that this is, by its first spelling. */
  knownAs?: string;
  size: string;
  /** Absent where it is too large to show. */
  grid?: Grid;
}

export interface LineOutcome {
  /** One for each statement that does not end in a semicolon. */
  values: LineValue[];
  /** The names that the line assigned. */
  assigned: string[];
  remarks: LineMessage[];
  failure?: LineMessage;
}

export interface CalculatorRequest {
  names: KnownName[];
  lines: string[];
  /** Lines that ran out of time before, and are not tried again. */
  tooSlow: string[];
}

/** No sheet has a matrix of blanks with more entries than 24 × 12. It is also all that one line shows. */
const MOST_SHOWN = 300;

/** Scripts often begin with these. Only `clear` does anything here. */
const COMMANDS = /^\s*(?:(?:clc|clear(?: all)?|close all|format(?: \w+){0,2})\s*(?:[;,]\s*|%.*|$))+/;

function runStatement({ target, value }: LineStatement, context: LineContext): [name: string | undefined, Grid] {
  const { scope } = context;
  const grid = evaluateNode(value, context);
  if (target?.indices) {
    const before = scope.get(target.name);
    const indices = indicesOf(target.name, target.indices, before, context);
    return [target.name, scope.set(target.name, withPart(before, indices, grid))];
  }
  if (target) return [target.name, scope.set(target.name, grid)];
  return value.type === "name" ? [value.name, grid] : [undefined, scope.set("ans", grid)];
}

function runLine(line: string, number: number, scope: CalculatorScope, isTooSlow: boolean): LineOutcome {
  const outcome: LineOutcome = { values: [], assigned: [], remarks: [] };
  const remark = (message: LineMessage): void => {
    if (!outcome.remarks.some(({ code }) => code === message.code)) outcome.remarks.push(message);
  };
  let statement: LineStatement | undefined;
  let shown = 0;
  try {
    if (line.length > CALCULATOR_LIMITS.lineLength) stop("tooLong");
    const [commands = ""] = COMMANDS.exec(line) ?? [];
    if (/^[^%]*clear/.test(commands)) scope.clear();
    const parser = new LineParser(" ".repeat(commands.length) + line.slice(commands.length), {
      isTaken: (name) => scope.isTaken(name),
      remark,
    });
    while ((statement = parser.statement())) {
      if (isTooSlow) stop("tooSlow");
      const [name, grid] = runStatement(statement, { scope, names: statement.names, remark });
      if (statement.target) outcome.assigned.push(statement.target.name);
      if (!statement.isSilent) {
        shown += countOf(grid);
        const knownAs = name && scope.knownAs(name)?.spellings[0];
        outcome.values.push({ name, knownAs, size: sizeText(grid), grid: shown > MOST_SHOWN ? undefined : grid });
        if (lackingIn(grid).length > 0) remark({ code: "lacks", details: { entries: listed(lackingIn(grid)) } });
      }
      statement = undefined;
    }
  } catch (error) {
    // mathjs's own messages are in English only, and speak of its types.
    outcome.failure = error instanceof LineStop ? error.said : { code: "cannotCompute", details: {} };
    if (statement?.target && !statement.target.indices) scope.setFailed(statement.target.name, number);
  }
  return outcome;
}

/** Computes the lines from the top, and gives each outcome as soon as it is known. */
export function* runLines({ names, lines, tooSlow }: CalculatorRequest): Generator<LineOutcome> {
  const scope = new CalculatorScope(names);
  for (const [index, line] of lines.entries()) yield runLine(line, index + 1, scope, tooSlow.includes(line));
}
