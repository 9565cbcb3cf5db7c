import { inDegrees, inRadians } from "./degrees";
import { ARITY, call, type Expression, type FunctionName, literal } from "./expression";
import { minus, over, plus, root, squared, times } from "./operators";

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

const logarithm = (base: number): WrittenFunction => composed((x) => over(call("log", x), call("log", literal(base))));

type Spellings = [spellings: string, meaning: WrittenFunction][];

function bySpelling(table: Spellings): Map<string, WrittenFunction> {
  return new Map(table.flatMap(([spellings, meaning]) => spellings.split(" ").map((spelling) => [spelling, meaning])));
}

const FUNCTIONS = bySpelling([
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
  ["lg log10 log_10 log₁₀", logarithm(10)],
  ["abs", computed("abs")],
  ["bearing", computed("bearing")],
]);

const PI: Expression = { kind: "number", value: Math.PI, angle: "180°" };

function ofTwo(apply: (a: Expression, b: Expression) => Expression): WrittenFunction {
  return { arity: 2, apply };
}

/** MATLAB's sind takes degrees. Its asind gives degrees, which needs no change here, since an angle keeps its unit. */
function forDegrees(name: string): Spellings {
  const meaning = FUNCTIONS.get(name) as WrittenFunction;
  return [
    [`${name}d`, composed((x) => meaning.apply(inDegrees(x)), meaning.inverse)],
    [`a${name}d a${name} arc${name}`, meaning.inverse as WrittenFunction],
  ];
}

/** The functions of MATLAB, Excel and NumPy. They count only before a bracket: without one, sind is sin d. */
const PROGRAM_FUNCTIONS = bySpelling([
  ...["sin", "cos", "tan", "cot", "sec", "csc"].flatMap(forDegrees),
  ["atan2d", computed("atan2")],
  ["radians deg2rad degtorad toradians", composed(inDegrees)],
  ["degrees rad2deg radtodeg todegrees", composed(inRadians)],
  ["sinpi", composed((x) => call("sin", times(x, PI)))],
  ["cospi", composed((x) => call("cos", times(x, PI)))],
  ["log2 log_2 log₂", logarithm(2)],
  ["log1p", composed((x) => call("log", plus(literal(1), x)))],
  ["expm1", composed((x) => minus(call("exp", x), literal(1)))],
  ["exp2 pow2", composed((x) => call("pow", literal(2), x))],
  ["exp10 pow10", composed((x) => call("pow", literal(10), x))],
  ["pow power realpow", ofTwo((base, exponent) => call("pow", base, exponent))],
  ["square", composed(squared)],
  ["realsqrt", computed("sqrt")],
  ["sqrtpi", composed((x) => root(times(x, literal(Math.PI))))],
  ["nthroot", ofTwo((x, n) => call("pow", x, over(literal(1), n)))],
  ["hypot", ofTwo((a, b) => root(plus(squared(a), squared(b))))],
  ["sumsq", ofTwo((a, b) => plus(squared(a), squared(b)))],
  ["fabs absolute", computed("abs")],
]);

/** The hyperbolic functions are refused by name, so that sinh is never read as sin h. */
export const HYPERBOLIC = /^(?:arc?|a)?(?:sin|cos|tan|tg|cot|ctg)h$/i;
/** Other functions of those programs that are not offered. Before a bracket they are refused too, and never split. */
const NOT_OFFERED =
  /^(?:a?(?:sec|csc)h|sinc|log_?\d+|logb|logm|sqrtm|expm|erfc?|sign|round|floor|ceil|trunc|fix|mod|rem|min|max|sum|prod|mean|norm|std|var|det|inv)$/i;

/** The function that a word names, in any letter case. */
export function functionNamed(word: string): WrittenFunction | undefined {
  return FUNCTIONS.get(word.toLowerCase());
}

/** The same for a word that stands before a bracket. */
export function functionBeforeBracket(word: string): WrittenFunction | undefined {
  return functionNamed(word) ?? PROGRAM_FUNCTIONS.get(word.toLowerCase());
}

/** Whether a word before a bracket is a program's function, offered here or not. */
export function isProgramFunction(word: string): boolean {
  if (functionNamed(word)) return false;
  return PROGRAM_FUNCTIONS.has(word.toLowerCase()) || NOT_OFFERED.test(word) || HYPERBOLIC.test(word);
}
