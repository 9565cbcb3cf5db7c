import { at } from "../algebra/matrix";
import { evaluate } from "../formula/evaluate";
import { type Expression, namesIn, substitute } from "../formula/expression";
import { nameTex } from "../formula/names";
import { typeset } from "../formula/typeset";
import { isAngle, sameDimension } from "../measure/dimension";
import { traitsOf } from "../worksheet/catalogue";
import { type Entry, entry, entryKey, type Quantity } from "../worksheet/quantity";
import { symbolOf } from "../worksheet/working";
import type { Worksheet } from "../worksheet/worksheet";
import { type Leaves, shapeOf } from "./changes";
import { type Mistake, mistakeAt, RARITY, type WrongRule } from "./mistake";
import { sharedVariants, type Variant } from "./variants";

/** Rows this far apart are taken for each other: the next one, or the next of its kind where two kinds alternate. */
export const SIBLING_STEPS = [-1, 1, -2, 2];

/** Entries' formulas in which each name is an entry's key, so that formulas of different entries can be compared. */
class Workings {
  private readonly sources = new Map<string, Entry>();
  private readonly worksheet: Worksheet;

  constructor(worksheet: Worksheet) {
    this.worksheet = worksheet;
  }

  private named(source: Entry): string {
    this.sources.set(entryKey(source), source);
    return entryKey(source);
  }

  formulaOf(place: Entry): Expression | undefined {
    const { formula, sources = [] } = this.worksheet.working(place) ?? {};
    return (
      formula &&
      substitute(formula, (leaf) =>
        Number(leaf.name) in sources ? { kind: "name", name: this.named(sources[Number(leaf.name)]) } : leaf,
      )
    );
  }

  tex(formula: Expression): string {
    return typeset(formula, (name) => {
      const source = this.sources.get(name);
      if (!source) return nameTex(name);
      const symbol = symbolOf(this.worksheet, source);
      const isSum = /[+-]/.test(symbol.replace(/\{[^{}]*\}/g, ""));
      return isSum ? `(${symbol})` : `{${symbol}}`;
    });
  }

  /** The usual rule, but for the entries whose flat indices have a formula here. */
  rule(formulas: Map<number, Expression>): WrongRule {
    return (context, usual) => {
      const matrix = usual(context);
      const data = matrix.data.slice();
      const valueOf = (name: string): number => {
        const source = this.sources.get(name);
        return source ? at(context.get(source.id), source.row, source.column) : Math.PI;
      };
      formulas.forEach((formula, index) => (data[index] = evaluate(formula, valueOf, context.arithmetic)));
      return { ...matrix, data };
    };
  }

  readonly leaves: Leaves = {
    kindOf: (name) => {
      const source = this.sources.get(name);
      if (!source) return name;
      const isTurn = isAngle(this.worksheet.quantity(source.id).dimension?.(source.row, source.column));
      return `${source.id}${isTurn ? " angle" : ""}`;
    },
    siblingsOf: (name) => {
      const source = this.sources.get(name);
      if (!source) return [];
      const { rows, columns, dimension, isSymmetric } = this.worksheet.quantity(source.id);
      const isDiagonal = isSymmetric && source.row === source.column;
      if (columns.length > 1 && !isDiagonal) return [];
      return SIBLING_STEPS.map((step) => source.row + step)
        .filter((row) => rows[row] && sameDimension(dimension?.(row, 0), dimension?.(source.row, 0)))
        .map((row) => this.named(entry(source.id, row, isDiagonal ? row : 0)));
    },
    isMeasuredAngle: () => false,
  };
}

/** Mistakes in working these entries out one by one, from small changes to each entry's formula. */
export function workingMistakes(worksheet: Worksheet, { id, columns, rule }: Quantity, places: Entry[]): Mistake[] {
  const workings = new Workings(worksheet);
  const indexOf = (row: number, column: number): number => row * columns.length + column;
  const formulas = new Map(
    places.flatMap((place): [number, Expression][] => {
      const formula = workings.formulaOf(place);
      return formula ? [[indexOf(place.row, place.column), formula]] : [];
    }),
  );
  const fromVariants = (variants: Map<number, Variant>): Mistake => {
    const [first] = variants.values();
    const wrong = new Map([...variants].map(([index, { expression }]) => [index, expression]));
    return mistakeAt(id, first.code, workings.rule(wrong), {
      // A product's own mistakes are those of whole matrices; one in a single entry's sum is a slip.
      rarity: first.isSlip || rule.terms ? RARITY.slip : RARITY.generated,
      isDivisible: true,
      quotes: (row, column) => {
        const { part, other } = variants.get(indexOf(row, column)) ?? first;
        return { part: part ? workings.tex(part) : "", other: other ? workings.tex(other) : "" };
      },
      contrast: (row, column) => {
        const [used, right] = [wrong, formulas].map((all) => all.get(indexOf(row, column)));
        // A formula without symbols is the answer itself.
        if (!used || !right || namesIn(right).length === 0) return undefined;
        return { used: workings.tex(used), right: workings.tex(right) };
      },
    });
  };
  const leftAtZero = (): Mistake[] => {
    const shapes = new Map([...formulas].map(([index, formula]) => [index, shapeOf(formula, workings.leaves)]));
    return [...new Set(shapes.values())].map((shape) => {
      const zeros = [...shapes].filter(([, other]) => other === shape);
      const rule = workings.rule(new Map(zeros.map(([index]) => [index, { kind: "number", value: 0 }])));
      return mistakeAt(id, "derivativeLeftOut", rule, {
        isDivisible: true,
        quotes: (_, column) => ({ part: columns[column].tex }),
      });
    });
  };
  return [
    ...(traitsOf(id).isJacobian ? leftAtZero() : []),
    ...sharedVariants(formulas, workings.leaves).map(fromVariants),
  ];
}
