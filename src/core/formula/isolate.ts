import { TURN } from "../measure/angle";
import { evaluate } from "./evaluate";
import { call, type CallNode, type Expression, isLiteral, literal, namesIn } from "./expression";
import { minus, over, plus, root, squared, times } from "./operators";
import { signedTerms, sumOf } from "./terms";

const ONE = literal(1);

function degrees(count: number): Expression {
  return { kind: "number", value: (count * TURN) / 360, angle: `${count}°` };
}

/** `angle` moved by whole half turns, and mirrored if need be. */
function onBranch(angle: Expression, halfTurns: number, isMirrored: boolean): Expression {
  const shift = halfTurns === 0 ? [] : [{ term: degrees(180 * Math.abs(halfTurns)), isNegative: halfTurns < 0 }];
  return sumOf([{ term: angle, isNegative: isMirrored }, ...shift]);
}

/** What the argument at `index` must be for the call to equal `other`. `near` is its measured value, which picks the branch. */
function solveForArgument(
  { operation, args }: CallNode,
  index: number,
  other: Expression,
  near: number,
): Expression | undefined {
  const partner = args[1 - index];
  const signed = (size: Expression): Expression => (near < 0 ? call("unaryMinus", size) : size);
  const [nearest, below] = [Math.round(near / Math.PI), Math.floor(near / Math.PI)];
  switch (operation) {
    case "multiply":
      return over(other, partner);
    case "divide":
      return index === 0 ? times(other, partner) : over(partner, other);
    case "pow":
      if (index === 1) return over(call("log", other), call("log", partner));
      if (near < 0 && !isLiteral(partner, 2)) return undefined;
      return isLiteral(partner, 2) ? signed(root(other)) : call("pow", other, over(ONE, partner));
    case "sqrt":
      return squared(other);
    case "abs":
      return signed(other);
    case "exp":
      return call("log", other);
    case "log":
      return call("exp", other);
    case "sin":
      return onBranch(call("asin", other), nearest, nearest % 2 !== 0);
    case "cos":
      return below % 2 === 0
        ? onBranch(call("acos", other), below, false)
        : onBranch(call("acos", other), below + 1, true);
    case "tan":
      return onBranch(call("atan", other), nearest, false);
    case "cot":
      return minus(below === 0 ? degrees(90) : plus(degrees(90), degrees(180 * below)), call("atan", other));
    case "asin":
    case "acos":
    case "atan":
      return call(({ asin: "sin", acos: "cos", atan: "tan" } as const)[operation], other);
    default:
      return undefined;
  }
}

/**
 * Solves `left = right` for a name that stands in it once, by undoing each operation around it. `valueOf` gives NaN for
 * what has no value yet, and then the principal branch is taken.
 */
export function isolate(
  left: Expression,
  right: Expression,
  name: string,
  valueOf: (name: string) => number,
): Expression | undefined {
  const containsName = (expression: Expression): boolean => namesIn(expression).some((node) => node.name === name);
  let [side, other] = containsName(left) ? [left, right] : [right, left];
  while (side.kind === "call") {
    const terms = signedTerms(side);
    if (terms[0].term !== side) {
      const [wanted] = terms.splice(
        terms.findIndex(({ term }) => containsName(term)),
        1,
      );
      const moved = terms.map(({ term, isNegative }) => ({ term, isNegative: isNegative === wanted.isNegative }));
      [side, other] = [wanted.term, sumOf([...signedTerms(other, wanted.isNegative), ...moved])];
      continue;
    }
    const index = side.args.findIndex(containsName);
    const solved = solveForArgument(side, index, other, evaluate(side.args[index], valueOf) || 0);
    if (!solved) return undefined;
    [side, other] = [side.args[index], solved];
  }
  return other;
}
