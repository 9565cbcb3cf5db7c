// MATLAB's grammar, from the weakest binding to the strongest: ranges, sums, products, signs, powers and transposes.
// mathjs's own parser is not used, because it has no [1 -2], A\b, A(2,:) or 60°30'.

import { isAngle } from "../measure/dimension";
import { findUnit, raised } from "../measure/units";
import { computed, plain } from "./grid";
import { SWITCHED_OFF } from "./mathjs";
import { CALCULATOR_LIMITS, type LineMessage, stop } from "./stop";
import type { BracketsNode, LineNode, LineStatement, OperatorSign } from "./syntax";
import { angleOf, type LineToken, tokensOf } from "./tokens";

export interface ParseContext {
  /** Whether the task or the student has this name, which then wins over a unit, and over the T of B^T. */
  isTaken(name: string): boolean;
  remark(message: LineMessage): void;
}

function powerIn({ text }: LineToken): number {
  return Number(text.normalize("NFKC").replace("−", "-"));
}

function constantOf(node: LineNode): number | undefined {
  if (node.type === "negate" && node.operand.type === "number") return -node.operand.cell.value;
  return node.type === "number" ? node.cell.value : undefined;
}

function power(base: LineNode, exponent: LineNode, isSuperscript: boolean): LineNode {
  const constant = constantOf(exponent);
  const name = base.type === "name" && (constant === 2 || constant === -1) ? `${base.name}^${constant}` : undefined;
  return { type: "power", base, exponent, name, isSuperscript };
}

/** Reads one statement at a time, so that each can use the names that the one before it gave. */
export class LineParser {
  private readonly tokens: LineToken[];
  private readonly context: ParseContext;
  private next = 0;
  /** The brackets that are open, the innermost last. */
  private readonly open: string[] = [];
  private names: string[] = [];

  constructor(line: string, context: ParseContext) {
    this.tokens = tokensOf(line);
    this.context = context;
  }

  statement(): LineStatement | undefined {
    while (this.take(";", ",")) continue;
    if (this.peek().kind === "end") return undefined;
    this.names = [];
    let value = this.range();
    let target: LineStatement["target"];
    if (this.isAt("=")) {
      if (value.type === "call") target = { name: value.name, indices: value.inputs };
      else target = { name: ("name" in value && value.name) || this.refuse() };
      this.next++;
      this.names = [];
      value = this.range();
    }
    if (this.peek().mayBeDecimal || !(this.isAt(";", ",") || this.peek().kind === "end")) this.refuse();
    return { target, value, names: this.names, isSilent: this.isAt(";") };
  }

  private peek(ahead = 0): LineToken {
    return this.tokens[Math.min(this.next + ahead, this.tokens.length - 1)];
  }

  private isAt(...signs: string[]): boolean {
    return this.peek().kind === "sign" && signs.includes(this.peek().text);
  }

  private take<Sign extends string>(...signs: Sign[]): Sign | undefined {
    return this.isAt(...signs) ? (this.tokens[this.next++].text as Sign) : undefined;
  }

  /** The digits around the comma that many tokens ahead, if it may be a decimal comma. */
  private doubtfulComma(ahead = 0): string | undefined {
    return this.peek(ahead).mayBeDecimal ? `${this.peek(ahead - 1).text},${this.peek(ahead + 1).text}` : undefined;
  }

  private refuse(): never {
    const { kind, text, position } = this.peek();
    const comma = this.doubtfulComma() ?? this.doubtfulComma(1);
    if (comma) stop("decimalComma", { text: comma });
    if (kind === "end") stop(this.open.length > 0 ? "unclosed" : "unfinished", { text: this.open.at(-1) ?? "" });
    stop(kind !== "sign" || text === "(" ? "missingOperator" : "unexpected", { text, position: position + 1 });
  }

  /** In square brackets a space begins a new entry. */
  private isAfterGap(): boolean {
    return this.open.at(-1) === "[" && this.peek().hasSpaceBefore;
  }

  private within<T>(opening: string, closing: string, read: () => T): T {
    if (this.open.push(opening) > CALCULATOR_LIMITS.depth) stop("tooLong");
    const content = read();
    if (!this.take(closing)) this.refuse();
    this.open.pop();
    return content;
  }

  private range(): LineNode {
    const from = this.sum();
    if (!this.take(":")) return from;
    const second = this.sum();
    return this.take(":") ? { type: "range", from, step: second, to: this.sum() } : { type: "range", from, to: second };
  }

  private sum(): LineNode {
    let left = this.product();
    // [1 -2] has two entries, and [1 - 2] has one.
    while (this.isAt("+", "-") && !(this.isAfterGap() && !this.peek(1).hasSpaceBefore))
      left = { type: "operator", sign: this.take("+", "-") as OperatorSign, left, right: this.product() };
    return left;
  }

  private product(): LineNode {
    let left = this.signed(() => this.powers());
    for (let sign: OperatorSign | undefined; ;) {
      // 2a is a product. 1/2a is refused, since people read it in two ways.
      const isImplied = this.peek(-1).kind === "number" && this.peek().kind === "name" && !this.isAfterGap();
      sign = isImplied && !sign?.endsWith("/") ? "*" : this.take<OperatorSign>("*", "/", "\\", ".*", "./");
      if (!sign) return left;
      left = { type: "operator", sign, left, right: this.signed(() => this.powers()) };
    }
  }

  private signed(read: () => LineNode): LineNode {
    let isNegative = false;
    while (this.isAt("+", "-")) if (this.take("+", "-") === "-") isNegative = !isNegative;
    return isNegative ? { type: "negate", operand: read() } : read();
  }

  private powers(): LineNode {
    let base = this.operand();
    for (;;) {
      const token = this.peek();
      if (this.isAt("^") && this.peek(1).text === "T" && !this.context.isTaken("T")) {
        this.next += 2;
        base = { type: "transpose", operand: base };
      } else if (token.text === "'" || token.text === "ᵀ") {
        this.next++;
        base = { type: "transpose", operand: base };
      } else if (token.kind === "superscript") {
        this.next++;
        base = power(base, { type: "number", cell: plain(powerIn(token)) }, true);
      } else if (this.take("^", ".^")) {
        const right = this.signed(() => this.operand());
        base = token.text === "^" ? power(base, right, false) : { type: "operator", sign: ".^", left: base, right };
      } else return base;
    }
  }

  private operand(): LineNode {
    if (this.take("(")) return this.within("(", ")", () => this.range());
    if (this.take("[")) return this.within("[", "]", () => this.matrix());
    const token = this.peek();
    if (token.kind !== "angle" && token.kind !== "number" && token.kind !== "name") this.refuse();
    this.next++;
    if (token.kind === "angle") return { type: "number", cell: computed(angleOf(token), "angle") };
    if (token.kind === "number") return this.withUnit(Number(token.text.replace("−", "-")));
    if (SWITCHED_OFF.includes(token.text) && !this.context.isTaken(token.text))
      stop("switchedOff", { name: token.text });
    if (!this.isAfterGap() && this.take("(")) return this.within("(", ")", () => this.call(token.text));
    this.names.push(token.text);
    return { type: "name", name: token.text };
  }

  /** A number, in metres or radians if a unit follows. As in a blank, 4 cm^2 is four square centimetres. */
  private withUnit(value: number): LineNode {
    const { kind, text } = this.peek();
    const isCall = this.peek(1).text === "(" && !this.peek(1).hasSpaceBefore;
    let unit = kind === "name" && !isCall ? findUnit(text) : undefined;
    if (unit && this.context.isTaken(text)) {
      this.context.remark({ code: "nameNotUnit", details: { name: text } });
      unit = undefined;
    }
    if (!unit) return { type: "number", cell: computed(value, "plain") };
    this.next++;
    if (this.isAt("^") && this.peek(1).kind === "number") this.next++;
    if (this.peek().kind === "superscript" || this.peek(-1).text === "^")
      unit = raised(unit, powerIn(this.tokens[this.next++]));
    return { type: "number", cell: computed(value * unit.factor, isAngle(unit.dimension) ? "angle" : "other") };
  }

  private call(name: string): BracketsNode {
    const node: BracketsNode = { type: "call", name, inputs: [] };
    if (this.isAt(")")) return node;
    do {
      node.inputs.push(this.take(":") ? { type: "all" } : this.range());
      node.doubtfulComma ??= this.doubtfulComma();
    } while (this.take(","));
    return node;
  }

  private matrix(): LineNode {
    const rows: LineNode[][] = [];
    while (!this.isAt("]")) if (!this.take(";")) rows.push(this.row());
    return { type: "matrix", rows };
  }

  /** [1,5 2,5] and [0,05] can only have decimal commas. [1,5] is two entries, and the student is told so. */
  private row(): LineNode[] {
    const entries = [this.range()];
    let comma: string | undefined;
    let hasGaps = false;
    while (!this.isAt(";", "]")) {
      const text = this.doubtfulComma();
      if (text && /,0\d/.test(text)) stop("decimalComma", { text });
      comma ??= text;
      const isGap = !this.take(",");
      if (isGap && !this.isAfterGap()) this.refuse();
      hasGaps ||= isGap;
      entries.push(this.range());
    }
    if (comma && hasGaps) stop("decimalComma", { text: comma });
    if (comma) this.context.remark({ code: "commaSeparates", details: { text: comma } });
    return entries;
  }
}
