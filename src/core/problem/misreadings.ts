// Texts whose literal reading is valid, but hardly what was meant. The literal reading is kept, and each rule here gives a
// warning with the text that was probably meant. The Answer repeats these warnings, since it is probably wrong.

import { attempt, type Fault, fault, type FaultCode, type Place } from "../fault";
import { namesIn } from "../formula/expression";
import { productsIn } from "../formula/factors";
import { parseEquation } from "../formula/parse";
import { baseUnit, findUnit, unitNamed } from "../measure/units";
import { doubtfulPower } from "../reading/shared-power";
import { doubtedAngles } from "./angle-or-product";
import { problemVocabulary, readRowFormula } from "./formulas";
import { handConversions, type TypedFormula } from "./hand-conversions";
import type { Model, Variables } from "./model";
import type { Problem } from "./problem";

/** A pattern in a typed text, and what else the match may mean. */
interface TextRule {
  code: FaultCode;
  pattern: RegExp;
  replies(match: RegExpExecArray): Record<string, string>;
}

const FRACTION_EXPONENT: TextRule = {
  code: "fractionExponent",
  // Nobody writes an exponent of 1 on purpose. 3/2 and 5/2 are common after a bracket, as in (1 − e² sin²φ)^3/2.
  pattern:
    /(?:\^|\*\*) ?([-−]?1(?:\.0?)? ?\/ ?(?:\d+(?:\.\d*)?|\p{L}(?![\p{L}\d_(]))|(?<=\)\^|\)\*\*)[-−]?[35]\/2)(?![\d.,]?\d|\^)/gu,
  replies: ([, fraction]) => ({ likely: `^(${fraction})` }),
};

function chainageRule(pattern: RegExp): TextRule {
  return {
    code: "chainage",
    pattern,
    replies: ([, first, second]) => ({ likely: (first + second).replace(/^0+(?=\d)/, "") }),
  };
}

const VALUE_RULES: TextRule[] = [
  FRACTION_EXPONENT,
  // Kilometres and metres, or hundreds of feet and feet.
  chainageRule(/(?<=^[\s(−-]*)(\d{1,4}) ?\+ ?(\d{2,3}(?:[.,]\d+)?)(?![\d/*^°])/g),
];

const FORMULA_RULES: TextRule[] = [
  FRACTION_EXPONENT,
  // In a formula, only where both numbers are whole terms and have no space between them.
  chainageRule(/(?<=(?:^|[-−+=(])\s*)(\d{1,4})\+(\d{3}(?:[.,]\d+)?|\d\d[.,]\d+)(?=\s*(?:m|ft)?\s*(?:$|[-−+=)]))/g),
  {
    code: "lostSquare",
    pattern: /(?<!a|arc)(sin|cos|tan|tg|cot)2 ?\(([\p{L}\d_]+)\)/giu,
    replies: ([, name, angle]) => ({ first: `${name}(${angle})^2`, second: `${name}(2*${angle})` }),
  },
  {
    // Only Excel writes its functions in capitals.
    code: "excelAtan2",
    pattern:
      /ATAN2\(((?:[^();]|\((?:[^()]|\([^()]*\))*\))+?)(;|,(?![^()]*;)) ?((?:[^()]|\((?:[^()]|\([^()]*\))*\))+)\)/g,
    replies: ([, x, comma, y]) => ({ first: `atan2(${y}${comma} ${x})`, second: `atan2(${x}${comma} ${y})` }),
  },
  { code: "excelLog", pattern: /(?<![\p{L}\d_])LOG(?= ?\()/gu, replies: () => ({ first: "log10", second: "ln" }) },
];

function byRules(rules: TextRule[], text: string, place: Place): Fault[] {
  return rules.flatMap(({ code, pattern, replies }) =>
    [...text.matchAll(pattern)].map((match) =>
      fault(code, { text: match[0], ...replies(match) }, { ...place, position: match.index }),
    ),
  );
}

/** A number and a unit of length, with no factor after it that would make it a product such as 0.5 m v². */
const NUMBER_AND_UNIT = /(?<![\p{L}\d_.,^])(\d+(?:[.,]\d+)?)( ?)([kdc]?m|ft)(²|\^2)?(?![\p{L}\d_₀-₉']| ?[\p{L}(])/gu;

/**
 * `120.0 m` where m is a declared name, or `5 cm` where c and m are. It is left alone where the problem has no lengths, and
 * where m is an unknown that only ever stands after a number, as the slope does in y = 3.00 m + b.
 */
function namesOrUnits(variables: Variables, formulas: TypedFormula[]): Fault[] {
  const { slots, constants, observations } = variables;
  if (!["m", "f", "ft", "km", "dm", "cm"].some((name) => slots.has(name))) return [];
  if (![...constants, ...observations].some(({ dimension }) => dimension?.length)) return [];
  const found = formulas.flatMap((typed) =>
    [...typed.text.matchAll(NUMBER_AND_UNIT)].flatMap((match) => {
      const [text, digits, gap, symbol] = match;
      const position = match.index + digits.length + gap.length;
      const isName = productsIn(typed.formula).some(({ factors }) =>
        factors.some(({ start, expression }) => start === position && namesIn(expression).length > 0),
      );
      return isName ? [{ typed, text, digits, gap, symbol, square: match[4] ?? "", start: match.index }] : [];
    }),
  );
  const isEquation = ({ place }: TypedFormula): boolean => place.section !== "results";
  const uses = formulas.filter(isEquation).flatMap(({ formula }) => formula.names.filter(({ name }) => name === "m"));
  const afterNumbers = found.filter(({ typed, symbol }) => symbol === "m" && isEquation(typed));
  const isSlope = slots.get("m")?.kind === "unknowns" && uses.length === afterNumbers.length;
  return found.flatMap(({ typed, text, digits, gap, symbol, square, start }) => {
    const isRepeated = typed.formula.names.filter(({ name }) => name === "m").length > 1 && /[.,]|\d{3}/.test(digits);
    if (symbol === "m" && (isSlope || (!gap && !isRepeated))) return [];
    const unit = findUnit(symbol + square) ?? unitNamed(symbol);
    const metres = Number((Number(digits.replace(",", ".")) * unit.factor).toPrecision(12));
    const first = unit.factor === 1 ? digits : String(metres);
    const second = `${digits}*${symbol}${square}`;
    return [fault("nameOrUnit", { text, name: symbol, first, second }, { ...typed.place, position: start })];
  });
}

/** Every formula of the problem. All of them have been read before, so this only looks them up. */
function typedFormulas(problem: Problem, { equations, constraints }: Model): TypedFormula[] {
  const [vocabulary, withResults] = [problemVocabulary(problem), problemVocabulary(problem, true)];
  const ofRows = (["definitions", "results"] as const).flatMap((section) =>
    (problem[section] ?? []).map((row, index) => ({
      text: row.formula,
      formula: readRowFormula(row, section === "results" ? withResults : vocabulary),
      place: { section, index, name: row.name.trim(), field: "formula" },
      unit: unitNamed(row.unit ?? ""),
    })),
  );
  const ofEquations = Object.entries({ equations, constraints }).flatMap(([section, read]) =>
    read.flatMap(({ row, dimension }) => {
      const text = (section === "equations" ? problem.equations : problem.constraints)?.[row];
      if (text === undefined) return [];
      return [
        { text, formula: parseEquation(text, vocabulary), place: { section, index: row }, unit: baseUnit(dimension) },
      ];
    }),
  );
  const ofApproximations = (problem.unknowns ?? []).flatMap(({ name, approx, unit = "" }, index) => {
    const text = String(approx ?? "");
    const read = /[*/^]/.test(text) ? attempt(() => readRowFormula({ name, formula: text }, vocabulary)) : undefined;
    const place = { section: "unknowns", index, name, field: "approx" };
    return read?.ok ? [{ text, formula: read.value, place, unit: unitNamed(unit) }] : [];
  });
  return [...ofApproximations, ...ofEquations, ...ofRows];
}

/** `model` is what the problem compiled to. Only a problem that someone typed needs this check. */
export function likelyMisreadings(problem: Problem, model: Model): Fault[] {
  const ofValues = (["constants", "observations"] as const).flatMap((section) =>
    (problem[section] ?? []).flatMap(({ name, value }, index) => {
      const [text, place] = [String(value ?? ""), { section, index, name: name.trim(), field: "value" }];
      return /[+^±]|\*\*/.test(text) ? [...byRules(VALUE_RULES, text, place), ...doubtfulPower(text, place)] : [];
    }),
  );
  const formulas = typedFormulas(problem, model);
  return [
    ...ofValues,
    ...namesOrUnits(model, formulas),
    ...doubtedAngles(problem, model),
    ...formulas.flatMap((typed) => [
      ...byRules(FORMULA_RULES, typed.text, typed.place),
      ...handConversions(model, typed),
    ]),
  ];
}
