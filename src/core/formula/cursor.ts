import { refuse } from "../fault";
import { LIMITS } from "../limits";
import type { Token } from "./tokens";

/** A place among a formula's tokens, and the refusals that need its text. */
export class Cursor {
  /** Between the bars of |a|, a bar closes. */
  isInBars = false;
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

  /** Whether no space stands before the next token. */
  get isTight(): boolean {
    return this.last.end === this.next.position;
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

  nested<T>({ position }: Token, read: () => T): T {
    if (++this.depth > LIMITS.formulaDepth) refuse("limitDepth", { limit: LIMITS.formulaDepth }, { position });
    const inner = read();
    this.depth--;
    return inner;
  }

  /** Asks which of two readings is meant by what was read from `position` on. */
  ask(position: number, first: string, second: string): never {
    return refuse("ambiguous", { text: this.slice(position), first, second }, { position });
  }

  /** A comma left between digits was most likely meant as a decimal mark. */
  refuseDecimalComma(start: number, end: number): void {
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
