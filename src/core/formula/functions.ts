import { ARITY, call, type Expression, type FunctionName, literal } from "./expression";
import { minus, over } from "./operators";

/** A function as it may be written, in terms of the few that are computed. */
export interface WrittenFunction {
  arity: number;
  apply(...args: Expression[]): Expression;
  /** What sin⁻¹ stands for. Only the circular functions have it. */
  inverse?: WrittenFunction;
}

function computed(name: FunctionName, inverse?: WrittenFunction): WrittenFunction {
  return { arity: ARITY[name], apply: (...args) => call(name, ...args), inverse };
}

function composed(apply: (argument: Expression) => Expression, inverse?: WrittenFunction): WrittenFunction {
  return { arity: 1, apply, inverse };
}

const RIGHT_ANGLE: Expression = { kind: "number", value: Math.PI / 2, angle: "90°" };

const asin = computed("asin");
const acos = computed("acos");
const atan = computed("atan");
// Its values lie in (0°, 180°), the range of a triangle's angles.
const acot = composed((x) => minus(RIGHT_ANGLE, call("atan", x)));
const reciprocal = (of: FunctionName, inverse: FunctionName): WrittenFunction =>
  composed(
    (x) => over(literal(1), call(of, x)),
    composed((x) => call(inverse, over(literal(1), x))),
  );

const SPELLINGS: [spellings: string, meaning: WrittenFunction][] = [
  ["sin", computed("sin", asin)],
  ["cos", computed("cos", acos)],
  ["tan tg", computed("tan", atan)],
  ["cot ctg cotg cotan ctan", computed("cot", acot)],
  ["sec", reciprocal("cos", "acos")],
  ["csc cosec", reciprocal("sin", "asin")],
  ["asin arcsin", asin],
  ["acos arccos", acos],
  ["atan arctan arctg", atan],
  ["acot arccot arcctg arccotg", acot],
  ["atan2 arctan2 arctg2", computed("atan2")],
  ["sqrt", computed("sqrt")],
  ["cbrt", composed((x) => call("pow", x, over(literal(1), literal(3))))],
  ["exp", computed("exp")],
  ["log ln", computed("log")],
  ["lg log10 log_10 log₁₀", composed((x) => over(call("log", x), call("log", literal(10))))],
  ["abs", computed("abs")],
  ["bearing", computed("bearing")],
];

const FUNCTIONS = new Map(
  SPELLINGS.flatMap(([spellings, meaning]) => spellings.split(" ").map((spelling) => [spelling, meaning] as const)),
);

/** The hyperbolic functions are refused by name, so that sinh is never read as sin h. */
export const HYPERBOLIC = /^(?:arc?|a)?(?:sin|cos|tan|tg|cot|ctg)h$/i;

/** The function that a word names, in any letter case. */
export function functionNamed(word: string): WrittenFunction | undefined {
  return FUNCTIONS.get(word.toLowerCase());
}
