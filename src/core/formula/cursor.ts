import { refuse } from "../fault";
import { LIMITS } from "../limits";
import type { Expression } from "./expression";
import type { Token } from "./tokens";

/** Where a part of a formula stands in its text. */
export interface Span {
  start: number;
  end: number;
}

/** Moves through a formula's tokens, and makes the refusals that quote its text. */
export class Cursor {
  /** Set between the bars of |a|, where the next bar closes the absolute value instead of opening another. */
  isInBars = false;
  readonly spans = new Map<Expression, Span>();
  private readonly text: string;
  private readonly tokens: Token[];
  private index = 0;
  private depth = 0;

  constructor(text: string, tokens: Token[]) {
    this.text = text;
    const end = text.trimEnd().length;
    this.tokens = [...tokens, { kind: "end", position: end, end }];
  }

  get next(): Token {
    return this.tokens[this.index];
  }

  get last(): Token {
    return this.tokens[this.index - 1];
  }

  ahead(count: number): Token {
    return this.tokens[Math.min(this.index + count, this.tokens.length - 1)];
  }

  get hasSpaceBeforeNext(): boolean {
    return this.last.end !== this.next.position;
  }

  take(): Token {
    return this.tokens[this.index++];
  }

  skip(kind: string): boolean {
    if (this.next.kind !== kind) return false;
    this.index++;
    return true;
  }

  /** The text from a position on, by default as far as it has been read. */
  slice(start: number, end = this.last.end): string {
    return this.text.slice(start, end).trim();
  }

  /** Notes that an expression stands from `start` to the end of what has been read. */
  noteSpan(expression: Expression, start: number): Expression {
    this.spans.set(expression, { start, end: this.last.end });
    return expression;
  }

  /** Runs `read` one level of brackets or functions deeper, and refuses past the limit. */
  nested<T>({ position }: Token, read: () => T): T {
    if (++this.depth > LIMITS.formulaDepth) refuse("limitDepth", { limit: LIMITS.formulaDepth }, { position });
    const inner = read();
    this.depth--;
    return inner;
  }

  /** Refuses what was read from `position` on, and offers two texts that it may mean. */
  refuseAmbiguous(position: number, first: string, second: string): never {
    return refuse("ambiguous", { text: this.slice(position), first, second }, { position });
  }

  /** Refuses a comma between digits in this stretch of the text, if there is one: it was most likely a decimal mark. */
  refuseIfDecimalComma(start: number, end: number): void {
    const found = /(\d+),(\d+)/.exec(this.text.slice(start, end));
    if (found)
      refuse("decimalComma", { fixed: `${found[1]}.${found[2]}` }, { position: start + found.index + found[1].length });
  }

  refuseNext(): never {
    const { kind, position, end } = this.next;
    if (kind === "end") refuse("unfinished", {}, { position });
    return refuse(
      kind === "number" ? "missingOperator" : "unexpected",
      { text: this.slice(position, end) },
      { position },
    );
  }
}
