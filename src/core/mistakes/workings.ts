import { at } from "../algebra/matrix";
import { evaluate } from "../formula/evaluate";
import { type Expression, namesIn, substitute } from "../formula/expression";
import { nameTex } from "../formula/names";
import { typeset } from "../formula/typeset";
import { type Dimension, isAngle, sameDimension } from "../measure/dimension";
import { type QuantityId, traitsOf } from "../worksheet/catalogue";
import { type Entry, entry, entryKey, type Quantity } from "../worksheet/quantity";
import { symbolOf } from "../worksheet/working";
import type { Worksheet } from "../worksheet/worksheet";
import { type FormulaNames, shapeOf } from "./changes";
import { type Mistake, mistakeAt, RARITY, type WrongRule } from "./mistake";
import { siblingRows } from "./siblings";
import { sharedVariants, type Variant } from "./variants";

/** The entries of its dimension that are read in place of this one: those around it, and those it is computed from. */
function siblingEntries(worksheet: Worksheet, source: Entry): [relation: string, Entry][] {
  const { id, row, column } = source;
  const { columns, isSymmetric } = worksheet.quantity(id);
  const isDiagonal = isSymmetric && row === column;
  const down = siblingRows(row).map(([step, i]): [string, Entry] => [step, entry(id, i, isDiagonal ? i : column)]);
  const across = siblingRows(column).map(([step, j]): [string, Entry] => [`across ${step}`, entry(id, row, j)]);
  const behind = (worksheet.working(source)?.sources ?? [])
    .filter((other) => other.id !== id)
    .map((other): [string, Entry] => [`from ${other.id}`, other]);
  const dimensionOf = (place: Entry): Dimension | undefined =>
    worksheet.quantity(place.id).dimension?.(place.row, place.column);
  const exists = (place: Entry): boolean =>
    place.row in worksheet.quantity(place.id).rows && place.column in worksheet.quantity(place.id).columns;
  const around = columns.length === 1 || isDiagonal ? down : isSymmetric ? [...down, ...across] : [];
  return [...around, ...(traitsOf(id).buildsOnItself ? behind : [])].filter(
    ([, other]) => exists(other) && sameDimension(dimensionOf(other), dimensionOf(source)),
  );
}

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
  rule(id: QuantityId, formulas: Map<number, Expression>): WrongRule {
    return (context, usual) => {
      const matrix = usual(context);
      const data = matrix.data.slice();
      const valueOf = (name: string): number => {
        const source = this.sources.get(name);
        if (source?.id === id) return context.entered.get(source.row) ?? data[source.row];
        return source ? at(context.get(source.id), source.row, source.column) : Math.PI;
      };
      formulas.forEach((formula, index) => (data[index] = evaluate(formula, valueOf, context.arithmetic)));
      return { ...matrix, data };
    };
  }

  readonly names: FormulaNames = {
    kindOf: (name) => {
      const source = this.sources.get(name);
      if (!source) return name;
      const isTurn = isAngle(this.worksheet.quantity(source.id).dimension?.(source.row, source.column));
      return `${source.id}${isTurn ? " angle" : ""}`;
    },
    siblingsOf: (name) => {
      const source = this.sources.get(name);
      return source
        ? siblingEntries(this.worksheet, source).map(([relation, other]) => [relation, this.named(other)])
        : [];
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
    return mistakeAt(id, first.code, workings.rule(id, wrong), {
      // In a matrix product, a change to one entry's sum is rarer than the mistakes that `matrices.ts` lists.
      rarity: first.isSlip || rule.terms ? RARITY.slip : RARITY.generated,
      canBePartial: true,
      quotes: (row, column) => {
        const { part, other } = variants.get(indexOf(row, column)) ?? first;
        return { part: part ? workings.tex(part) : "", other: other ? workings.tex(other) : "" };
      },
      contrast: (row, column) => {
        const [used, right] = [wrong, formulas].map((all) => all.get(indexOf(row, column)));
        // A formula without symbols is not shown, since it would give the answer away.
        if (!used || !right || namesIn(right).length === 0) return undefined;
        return { used: workings.tex(used), right: workings.tex(right) };
      },
    });
  };
  const leftAtZero = (): Mistake[] => {
    const shapes = new Map([...formulas].map(([index, formula]) => [index, shapeOf(formula, workings.names)]));
    return [...new Set(shapes.values())].map((shape) => {
      const zeros = [...shapes].filter(([, other]) => other === shape);
      const rule = workings.rule(id, new Map(zeros.map(([index]) => [index, { kind: "number", value: 0 }])));
      return mistakeAt(id, "derivativeLeftOut", rule, {
        canBePartial: true,
        quotes: (_, column) => ({ part: columns[column].tex }),
      });
    });
  };
  return [
    ...(traitsOf(id).isJacobian ? leftAtZero() : []),
    ...sharedVariants(formulas, workings.names).map(fromVariants),
  ];
}
