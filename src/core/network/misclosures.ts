import { vector } from "../algebra/matrix";
import { evaluate } from "../formula/evaluate";
import { call, type Expression, literal, substitute } from "../formula/expression";
import { labelTex } from "../formula/names";
import { minus, over, plus, root, squared, times } from "../formula/operators";
import { parseFormula } from "../formula/parse";
import { DEGREE, toBearing, toHalfTurn, TURN } from "../measure/angle";
import { ANGLE, LENGTH } from "../measure/dimension";
import { lineariserAt } from "../methods/linearise";
import type { Solution } from "../methods/solve";
import type { Variable } from "../problem/model";
import type { QuantityId } from "../worksheet/catalogue";
import { column, label, scalar } from "../worksheet/declare";
import { sourceName, stated, withSymbols, workingOf } from "../worksheet/entrywise";
import { type Entry, entry, type Quantity, type Rule } from "../worksheet/quantity";
import type { NetworkIndex } from "./expand";
import type { Traverse } from "./traverse";

/** An angular misclosure below this, in radians, is rounding error and counts as zero. */
const SUM_NOISE = 1e-12;

/** A name in a formula that refers to one row of a quantity. */
function cell(id: QuantityId, row = 0): Expression {
  return { kind: "name", name: `${id} ${row}` };
}

function degrees(count: number): Expression {
  return { kind: "number", value: count * DEGREE, angle: `${count}°` };
}

function withTurns(angle: Expression, turns: number): Expression {
  return turns === 0 ? angle : (turns > 0 ? plus : minus)(angle, degrees(360 * Math.abs(turns)));
}

/**
 * The rule of a column with one formula for each row. A row may use the rows above it, including a student's entries.
 */
function ofCells(
  id: QuantityId,
  formulas: Expression[],
  tex?: string,
  reduced = (value: number): number => value,
): Rule {
  const rows = formulas.map((written) => {
    const sources: Entry[] = [];
    const formula = substitute(written, ({ name }) => {
      const [source, row] = name.split(" ");
      return sourceName(sources.push(entry(source as QuantityId, Number(row))) - 1);
    });
    return { formula, sources };
  });
  const inputs = new Set(rows.flatMap(({ sources }) => sources.map((source) => source.id)));
  inputs.delete(id);
  return {
    tex,
    inputs: [...inputs],
    compute: ({ get, entered, arithmetic }) => {
      const values: number[] = [];
      const valueOf = ({ id: source, row }: Entry): number =>
        source === id ? (entered.get(row) ?? values[row]) : get(source).data[row];
      for (const { formula, sources } of rows)
        values.push(reduced(evaluate(formula, (index) => valueOf(sources[Number(index)]), arithmetic)));
      return vector(values);
    },
    working: (row) => ({ ...workingOf(rows[row].formula, rows[row].sources), isProblemFormula: true }),
  };
}

/** What the declarations share: the traverse, and its formulas as cells and as measured values. */
interface SolvedTraverse extends Traverse {
  solution: Solution;
  sideRows: Variable[];
  /** The points' names in TeX. */
  labels: string[];
  cells(formula: string): Expression;
  measured(formula: string): { value: number; byObservation: ReadonlyMap<number, number> };
}

/** The largest angular misclosure that is acceptable at the problem's significance level. It needs σs. */
function angularLimit({ solution: { model, worksheet }, angles, measured }: SolvedTraverse): Quantity[] {
  if (!worksheet.has("wCritical") || model.stochastic.kind !== "sigma") return [];
  const factors = new Map<number, number>();
  for (const angle of angles)
    measured(angle).byObservation.forEach((factor, i) => factors.set(i, (factors.get(i) ?? 0) + factor));
  const { Q, reference } = model.stochastic;
  let cofactor = 0;
  factors.forEach((first, i) => Q[i].forEach((value, j) => (cofactor += first * value * (factors.get(j) ?? 0))));
  const limit = (): number => worksheet.value(entry("wCritical")) * Math.sqrt(cofactor * reference.value);
  return [
    scalar(
      "angularLimit",
      "f_{\\beta,\\max}",
      "small",
      stated(() => vector([limit()])),
      {
        dimension: () => ANGLE,
        inAngleUnits: true,
        isStated: true,
      },
    ),
  ];
}

function angularQuantities(solvedTraverse: SolvedTraverse): Quantity[] {
  const { angles, start, end, startsOnSide, labels, sideRows, cells, measured } = solvedTraverse;
  const inDegrees = { dimension: () => ANGLE, inAngleUnits: true };
  const asBearing = { ...inDegrees, isBearing: () => true };
  const offset = Number(startsOnSide);
  const ends = [start, ...(end ? [end] : [])];
  const endRows = ends.map((_, i) => label(["start", "end"][i], ["\\nu_{0}", "\\nu_{m}"][i], ANGLE));
  const angleRows = angles.map((_, i) => label(String(i + 1), `\\beta_{${labels[i + offset]}}`, ANGLE));
  const betas = angles.map((_, i) => cell("traverseAngles", i));
  const values = angles.map((angle) => measured(angle).value);
  const carried = values.reduce((total, value) => total + value - Math.PI, measured(start).value);
  const gap = end ? measured(end).value - carried : 0;
  const turns = Math.round((gap - toHalfTurn(gap)) / TURN);
  const reached = minus(plus(cell("knownBearings"), cell("angleSum")), times(literal(angles.length), degrees(180)));
  const misclosure = minus(cell("knownBearings", 1), withTurns(reached, turns));

  let previous = measured(start).value;
  const bearings = sideRows.map((_, i) => {
    if (i < offset) return cell("knownBearings");
    const from = i === 0 ? cell("knownBearings") : cell("sideBearings", i - 1);
    const next = previous + values[i - offset] + toHalfTurn(gap) / angles.length - Math.PI;
    previous = toBearing(next);
    const turned = minus(plus(from, betas[i - offset], ...(end ? [cell("angleCorrection")] : [])), degrees(180));
    return withTurns(turned, Math.round((previous - next) / TURN));
  });
  const bearingRows = sideRows.map(({ name, tex }) => label(name, `\\nu_{${tex}}`, ANGLE));
  const closing = (): Quantity[] => [
    scalar("angleSum", "\\textstyle\\sum\\beta", "value", ofCells("angleSum", [plus(...betas)]), inDegrees),
    scalar(
      "angularMisclosure",
      "f_{\\beta}",
      "small",
      ofCells(
        "angularMisclosure",
        [misclosure],
        withSymbols`\\nu_{m} - (\\nu_{0} + ${"angleSum"} - m \\cdot 180^\\circ)`,
        (angle) => (Math.abs(toHalfTurn(angle)) < SUM_NOISE ? 0 : toHalfTurn(angle)),
      ),
      inDegrees,
    ),
    ...angularLimit(solvedTraverse),
    scalar(
      "angleCorrection",
      "v_{\\beta}",
      "small",
      ofCells(
        "angleCorrection",
        [over(cell("angularMisclosure"), literal(angles.length))],
        withSymbols`\\frac{${"angularMisclosure"}}{m}`,
      ),
      inDegrees,
    ),
  ];
  const isCopied = (formulas: string[]): boolean => formulas.every((formula) => cells(formula).kind === "name");
  return [
    column("knownBearings", "\\nu", endRows, "value", ofCells("knownBearings", ends.map(cells)), {
      ...asBearing,
      isStated: isCopied(ends),
    }),
    column("traverseAngles", "\\beta", angleRows, "value", ofCells("traverseAngles", angles.map(cells)), {
      ...inDegrees,
      isStated: isCopied(angles),
    }),
    ...(end ? closing() : []),
    column("sideBearings", "\\nu", sideRows, "value", ofCells("sideBearings", bearings, undefined, toBearing), {
      ...asBearing,
      entrySymbol: (i) => bearingRows[i].tex,
    }),
  ];
}

function linearQuantities(
  { points, sides, sideRows, labels, cells }: SolvedTraverse,
  { frame, points: all }: NetworkIndex,
): Quantity[] {
  const inMetres = { dimension: () => LENGTH };
  const named = (letter: string): Partial<Quantity> => ({
    ...inMetres,
    entrySymbol: (i) => `${letter}_{${sideRows[i].tex}}`,
  });
  const ofAxis = (axis: "y" | "x"): Quantity[] => {
    const [step, misclosure] =
      axis === "y" ? (["sideDy", "misclosureY"] as const) : (["sideDx", "misclosureX"] as const);
    const isEast = frame.east.axis === axis;
    const [{ sign }, wave] = isEast ? [frame.east, "sin" as const] : [frame.north, "cos" as const];
    const steps = sides.map((_, i) => {
      const along = times(cell("sideLengths", i), call(wave, cell("sideBearings", i)));
      return sign < 0 ? call("unaryMinus", along) : along;
    });
    const [first, last] = [0, points.length - 1].map((i) => cells(all[points[i]][axis] as string));
    const total = plus(...sides.map((_, i) => cell(step, i)));
    const wanted = `(${axis}_{${labels.at(-1)}} - ${axis}_{${labels[0]}}) - \\textstyle\\sum «${step}»`;
    return [
      column(
        step,
        `\\Delta ${axis}`,
        sideRows,
        "value",
        ofCells(step, steps, `${sign < 0 ? "-" : ""}d\\${wave}\\nu`),
        named(`\\Delta ${axis}`),
      ),
      scalar(misclosure, `f_{${axis}}`, "value", ofCells(misclosure, [minus(last, first, total)], wanted), inMetres),
    ];
  };
  const linear = root(plus(squared(cell("misclosureY")), squared(cell("misclosureX"))));
  return [
    column("sideLengths", "d", sideRows, "value", ofCells("sideLengths", sides.map(cells)), {
      ...named("d"),
      isStated: true,
      isAuxiliary: true,
    }),
    ...ofAxis("y"),
    ...ofAxis("x"),
    scalar(
      "linearMisclosure",
      "f_{d}",
      "value",
      ofCells("linearMisclosure", [linear], "\\sqrt{f_{y}^2 + f_{x}^2}"),
      inMetres,
    ),
  ];
}

/** The misclosures of a traverse, from its measured values. There are none if one of its observations is left out. */
export function misclosureQuantities(solution: Solution, networkIndex: NetworkIndex): Quantity[] {
  const { traverse } = networkIndex;
  const { model } = solution;
  const isWhole = (formula: string): boolean =>
    parseFormula(formula).names.every(({ name }) => model.slots.get(name)?.kind === "observations");
  if (!traverse || ![...traverse.angles, ...traverse.sides].every(isWhole)) return [];
  const lineariser = lineariserAt(model, solution.path[0]);
  const labels = traverse.points.map((point) => labelTex(networkIndex.points[point].name));
  const nameAt = (i: number): string => networkIndex.points[traverse.points[i]].name;
  const solvedTraverse: SolvedTraverse = {
    ...traverse,
    solution,
    labels,
    sideRows: traverse.sides.map((_, i) => label(`${nameAt(i)}–${nameAt(i + 1)}`, `${labels[i]},${labels[i + 1]}`)),
    cells: (formula) =>
      substitute(parseFormula(formula).expression, ({ name }) => {
        const slot = model.slots.get(name);
        return cell(slot?.kind === "constants" ? "constants" : "l", slot?.index);
      }),
    measured: (formula) => lineariser.of(parseFormula(formula).expression),
  };
  return [...angularQuantities(solvedTraverse), ...linearQuantities(solvedTraverse, networkIndex)];
}
