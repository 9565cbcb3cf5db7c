import type { CallNode, Expression, NumberNode } from "./expression";
import { nameTex } from "./names";

type SymbolOf = (name: string) => string;

const Binding = { sum: 0, sign: 1, product: 2, function: 3, power: 4, atom: 5 } as const;

interface TypesetPart {
  tex: string;
  binding: number;
}

const FUNCTION_TEX: Record<string, string> = { asin: "\\arcsin", acos: "\\arccos", atan: "\\arctan", log: "\\ln" };

const CIRCULAR = /^(\\(?:sin|cos|tan|cot)) /;

function bracketed({ tex, binding }: TypesetPart, least: number): string {
  if (binding >= least) return tex;
  return /\\frac|\\sqrt/.test(tex) ? `\\left(${tex}\\right)` : `(${tex})`;
}

function numberPiece({ value, angle, unit }: NumberNode): TypesetPart {
  if (unit)
    return {
      tex: numberPiece({ kind: "number", value: value / unit.factor }).tex + unit.tex,
      binding: Binding.function,
    };
  if (angle)
    return { tex: angle.replace("°", "^\\circ ").replace(/["″]/, "''").replace("′", "'"), binding: Binding.power };
  const [digits, exponent] = String(Number(value.toPrecision(15))).split("e");
  if (exponent) return { tex: `${digits}\\times10^{${Number(exponent)}}`, binding: Binding.product };
  return { tex: digits, binding: Binding.atom };
}

function productPiece(a: TypesetPart, b: TypesetPart): TypesetPart {
  const right = bracketed(b, Binding.product);
  const needsDot = /^(\d|\\frac|⟦)/.test(right) || a.binding === Binding.function;
  const left = bracketed(a, Binding.sign);
  const gap = needsDot ? " \\cdot " : /^(\\left|\(|\\(sin|cos|tan|cot))/.test(right) ? " " : "\\,";
  return {
    tex: left + gap + right,
    binding: Math.min(a.binding === Binding.sign ? Binding.sign : Binding.product, Binding.product),
  };
}

function callPiece({ operation }: CallNode, [a, b, ...rest]: TypesetPart[]): TypesetPart {
  switch (operation) {
    case "add":
    case "subtract": {
      const least = operation === "add" && !b.tex.startsWith("-") ? Binding.sum : Binding.product;
      return { tex: `${a.tex} ${operation === "add" ? "+" : "-"} ${bracketed(b, least)}`, binding: Binding.sum };
    }
    case "unaryMinus":
      return { tex: `-${bracketed(a, Binding.product)}`, binding: Binding.sign };
    case "multiply":
      return productPiece(a, b);
    case "divide":
      return { tex: `\\frac{${a.tex}}{${b.tex}}`, binding: Binding.power };
    case "pow": {
      // sin²α; but sin⁻¹α would be the arc sine.
      if (a.binding === Binding.function && CIRCULAR.test(a.tex) && /^\d$/.test(b.tex))
        return { tex: a.tex.replace(CIRCULAR, `$1^{${b.tex}} `), binding: Binding.function };
      const base = bracketed(a, Binding.atom);
      return { tex: `${base.includes("^") ? `{${base}}` : base}^{${b.tex}}`, binding: Binding.power };
    }
    case "sqrt":
      return { tex: `\\sqrt{${a.tex}}`, binding: Binding.power };
    case "abs":
      return { tex: `\\left|${a.tex}\\right|`, binding: Binding.atom };
    case "atan2":
    case "bearing": {
      const name = operation === "bearing" ? "\\nu" : "\\operatorname{atan2}";
      return { tex: `${name}(${[a, b, ...rest].map(({ tex }) => tex).join(",\\ ")})`, binding: Binding.power };
    }
    default:
      return {
        tex: `${FUNCTION_TEX[operation] ?? `\\${operation}`} ${bracketed(a, Binding.atom)}`,
        binding: Binding.function,
      };
  }
}

function piece(expression: Expression, symbolOf: SymbolOf): TypesetPart {
  if (expression.kind === "number") return numberPiece(expression);
  if (expression.kind === "name") return { tex: symbolOf(expression.name), binding: Binding.atom };
  return callPiece(
    expression,
    expression.args.map((arg) => piece(arg, symbolOf)),
  );
}

/** A formula in TeX, with only the brackets it needs. Numbers keep a decimal point until `withDecimalMark`. */
export function typeset(expression: Expression, symbolOf: SymbolOf = nameTex): string {
  return piece(expression, symbolOf).tex;
}

/** Whole degrees with no minutes after them. */
const WHOLE_DEGREES = /(?<![\d.]|\{,\})(\d+)\^\\circ(?! ?\d)/g;

/** For a reader who works in gon, writes a formula's right angles and their multiples in gon. */
export function withAngleUnit(tex: string, angles: "degrees" | "gon"): string {
  if (angles === "degrees") return tex;
  return tex.replace(WHOLE_DEGREES, (written, degrees: string) =>
    Number(degrees) % 90 === 0 ? `${(Number(degrees) / 90) * 100}\\,\\mathrm{gon}` : written,
  );
}

export function withDecimalMark(tex: string, mark: "." | ","): string {
  return mark === "," ? tex.replace(/(?<=\d)\.(?=\d)/g, "{,}") : tex;
}
