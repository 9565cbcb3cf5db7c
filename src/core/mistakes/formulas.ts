import { at, build, mapEntries } from "../algebra/matrix";
import { evaluate } from "../formula/evaluate";
import { type Expression, isLiteral, namesIn } from "../formula/expression";
import { nameTex } from "../formula/names";
import { minus, root, squared } from "../formula/operators";
import { tidy } from "../formula/tidy";
import { typeset } from "../formula/typeset";
import { unique } from "../lists";
import { isAngle, sameDimension } from "../measure/dimension";
import { derivativeOf, derivedQuantity, jacobian, lineariserOf, type ValueSources } from "../methods/formulas";
import type { Solution } from "../methods/solve";
import type { Model, SlotKind } from "../problem/model";
import { type QuantityId, traitsOf } from "../worksheet/catalogue";
import type { Quantity } from "../worksheet/quantity";
import type { Overrides } from "../worksheet/worksheet";
import type { FormulaNames } from "./changes";
import { WRONG_CALCULUS, wrongDerivative } from "./derivatives";
import { type Contrast, type Mistake, mistakeAt, RARITY, type WrongRule } from "./mistake";
import { siblingRows } from "./siblings";
import { sharedVariants, type Variant } from "./variants";

type Section = "definitions" | "equations" | "results";

/** The quantities that are evaluated from each list of the problem's formulas. */
const SECTION_OF: Partial<Record<QuantityId, Section>> = {
  definitions0: "definitions",
  definitions: "definitions",
  A: "equations",
  B: "equations",
  f: "equations",
  y: "results",
  J: "results",
};

export const FORMULA_QUANTITIES = Object.keys(SECTION_OF) as QuantityId[];

const HOLDERS: [SlotKind, QuantityId[]][] = [
  ["observations", ["l0", "lHat", "l"]],
  ["unknowns", ["x0", "x"]],
  ["definitions", ["definitions0", "definitions"]],
];

export function siteOf({ id, rule }: Quantity): ValueSources {
  return Object.fromEntries(
    HOLDERS.flatMap(([kind, ids]) => {
      const holder = ids.find((candidate) => candidate === id || rule.inputs.includes(candidate));
      return holder ? [[kind, holder]] : [];
    }),
  );
}

/** A quantity's rule with the formulas of another model in the place of the problem's. */
function ruleWith(model: Model, restated: Model, quantity: Quantity, section: Section): WrongRule {
  const { id, columns } = quantity;
  const site = siteOf(quantity);
  if (traitsOf(id).isJacobian) {
    const by = unique(
      columns.map(({ name }) => (model.slots.get(name)?.kind === "unknowns" ? "unknowns" : "observations")),
    );
    return jacobian(restated, site, restated[section], by).compute;
  }
  if (section !== "equations") return derivedQuantity(restated, id, "", restated[section], site).rule.compute;
  return (context, usual) => {
    const [right, wrong] = [model, restated].map((version) => lineariserOf(version, site, context));
    // Only the misclosure is exchanged, so that the term A v, which f has in later iterations, stays.
    return mapEntries(
      usual(context),
      (value, i) => value - right.misclosure(model.equations[i]) + wrong.misclosure(restated.equations[i]),
    );
  };
}

/** The quantities among `ids` as they come out of a model with other formulas or constants. */
export function withModel({ model, worksheet }: Solution, restated: Model, ids = FORMULA_QUANTITIES): Overrides {
  return new Map(
    ids
      .filter(worksheet.has)
      .map((id) => [id, { rule: ruleWith(model, restated, worksheet.quantity(id), SECTION_OF[id] as Section) }]),
  );
}

export function withFormulas(
  solution: Solution,
  section: Section,
  formulas: Map<number, Expression>,
  ids: QuantityId[],
): Overrides {
  const { model } = solution;
  const rows = model[section].map((row, i) => (formulas.has(i) ? { ...row, expression: formulas.get(i) } : row));
  return withModel(solution, { ...model, [section]: rows }, ids);
}

export function leavesOf(model: Model): FormulaNames {
  const variable = (name: string): Model[SlotKind][number] | undefined => {
    const slot = model.slots.get(name);
    return slot && model[slot.kind][slot.index];
  };
  return {
    kindOf: (name) => `${model.slots.get(name)?.kind ?? name}${isAngle(variable(name)?.dimension) ? " angle" : ""}`,
    siblingsOf: (name) => {
      const slot = model.slots.get(name);
      if (!slot) return [];
      // A definition can only use those before it.
      return siblingRows(slot.index)
        .filter(([, row]) => row < slot.index || slot.kind !== "definitions")
        .map(([relation, row]) => [relation, model[slot.kind][row]] as const)
        .filter(([, other]) => other && sameDimension(other.dimension, variable(name)?.dimension))
        .map(([relation, other]) => [relation, other.name]);
    },
    isMeasuredAngle: (name) => model.slots.get(name)?.kind === "observations" && model.points.length === 0,
  };
}

export function formulaTex(model: Model, expression: Expression): string {
  return typeset(expression, (name) => {
    const slot = model.slots.get(name);
    return slot ? model[slot.kind][slot.index].tex : nameTex(name);
  });
}

function contrastOf(model: Model, used: Expression | undefined, right: Expression): Contrast | undefined {
  return used && namesIn(right).length > 0
    ? { used: formulaTex(model, used), right: formulaTex(model, right) }
    : undefined;
}

/** A formula of the problem set up wrongly: for its value alone, or for its derivatives too. */
function setUpMistakes(solution: Solution, id: QuantityId, section: Section): Mistake[] {
  const { model } = solution;
  const formulas = new Map(model[section].map(({ expression }, row) => [row, expression]));
  const together = FORMULA_QUANTITIES.filter((other) => section === "definitions" || SECTION_OF[other] === section);
  const mistake = (variants: Map<number, Variant>, ids: QuantityId[]): Mistake => {
    const [first] = variants.values();
    const wrong = new Map([...variants].map(([row, { expression }]) => [row, expression]));
    const isFamiliar = first.code === "halfTurnDropped";
    return {
      code: first.code,
      site: id,
      overrides: withFormulas(solution, section, wrong, ids),
      rarity: isFamiliar ? RARITY.familiar : first.isSlip ? RARITY.slip : RARITY.generated,
      canBePartial: true,
      quotes: (row) => {
        const { part, other } = variants.get(row) ?? first;
        return { part: part ? formulaTex(model, part) : "", other: other ? formulaTex(model, other) : "" };
      },
      contrast: (row) => contrastOf(model, wrong.get(row), model[section][row].expression),
    };
  };
  return sharedVariants(formulas, leavesOf(model)).flatMap((variants) =>
    id === "f" ? [mistake(variants, [id]), mistake(variants, together)] : [mistake(variants, together)],
  );
}

/** Misclosures from both sides squared, or rooted, while the derivatives are those of the original equations. */
function mixedForms(solution: Solution): Mistake[] {
  const { model } = solution;
  return [squared, root].map((reshape) => {
    const reshaped = model.equations.flatMap(({ left, right, isAngle: isOfAngles }, row): [number, Expression][] =>
      isOfAngles || isLiteral(right, 0) ? [] : [[row, minus(reshape(left), reshape(right))]],
    );
    const overrides = withFormulas(solution, "equations", new Map(reshaped), ["f"]);
    return { code: "formsMixed", site: "f", overrides, rarity: RARITY.generated, canBePartial: true };
  });
}

/** Each wrong rule of differentiation, in one matrix of derivatives. */
function calculusMistakes({ model }: Solution, quantity: Quantity, section: Section): Mistake[] {
  const { id, columns } = quantity;
  const site = siteOf(quantity);
  return WRONG_CALCULUS.map((calculus) => {
    const derivatives = model[section].map(({ expression }) =>
      columns.map(({ name }) => wrongDerivative(model, expression, name, calculus)),
    );
    const rule: WrongRule = (context, usual) => {
      const { valueOf } = lineariserOf(model, site, context);
      const right = usual(context);
      return build(right.rows, right.columns, (i, j) =>
        derivatives[i] ? evaluate(derivatives[i][j], valueOf, context.arithmetic) : at(right, i, j),
      );
    };
    return mistakeAt(id, calculus.code, rule, {
      rarity: RARITY.familiar,
      canBePartial: true,
      contrast: (row, column) =>
        contrastOf(
          model,
          tidy(derivatives[row][column]),
          derivativeOf(model, model[section][row].expression, columns[column].name),
        ),
    });
  });
}

/** The mistakes in a quantity that is evaluated from the problem's own formulas; none for any other. */
export function formulaMistakes(solution: Solution, quantity: Quantity): Mistake[] {
  const section = SECTION_OF[quantity.id];
  if (!section) return [];
  return traitsOf(quantity.id).isJacobian
    ? calculusMistakes(solution, quantity, section)
    : [...(quantity.id === "f" ? mixedForms(solution) : []), ...setUpMistakes(solution, quantity.id, section)];
}
