import { call, type Expression, literal, type NameNode, namesIn } from "./expression";
import { nameParts } from "./names";
import { signedTerms } from "./terms";
import type { Vocabulary } from "./vocabulary";

/** v, v₂, v_a or va, where that is no declared name. */
export function isResidual(term: Expression, vocabulary: Vocabulary): term is NameNode {
  if (term.kind !== "name" || vocabulary.find(term.name) !== undefined) return false;
  const { base } = nameParts(term.name);
  const rest = vocabulary.find(term.name.slice(1));
  return /^v\u0302?$/iu.test(base) || (base.startsWith("v") && rest !== undefined && vocabulary.isObservation(rest));
}

/** The residuals that stand in one sum with at least as many observations. Any other v is an undeclared name. */
export function residualsIn(sum: Expression, vocabulary: Vocabulary): NameNode[] {
  const terms = signedTerms(sum).map(({ term }) => term);
  const residuals = terms.filter((term) => isResidual(term, vocabulary));
  const observed = terms.filter((term) => term.kind === "name" && vocabulary.isObservation(term.name));
  const inner = terms.flatMap((term) =>
    term.kind === "call" ? term.args.flatMap((arg) => residualsIn(arg, vocabulary)) : [],
  );
  return residuals.length <= observed.length ? [...residuals, ...inner] : inner;
}

/** In an equation an observation stands for l + v already, so a written v is left out. */
export function withoutResiduals(side: Expression, residuals: NameNode[]): Expression {
  if (!namesIn(side).some((name) => residuals.includes(name))) return side;
  const pruned = (expression: Expression): Expression | undefined => {
    if (expression.kind !== "call") return residuals.includes(expression as NameNode) ? undefined : expression;
    const args = expression.args.map(pruned);
    if (args.every((arg) => arg !== undefined)) return { ...expression, args };
    const [first, second] = args;
    return first ?? (second && expression.operation === "subtract" ? call("unaryMinus", second) : second);
  };
  return pruned(side) ?? literal(0);
}
