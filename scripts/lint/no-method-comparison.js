// An ESLint rule: code asks the table of methods for a trait, and never compares a method with a name.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";

const TABLE = "src/core/problem/methods.ts";

/** These two names are used for nothing but a method, whatever they are compared with. */
const UNAMBIGUOUS = ["parametric", "propagation"];

/** Whether the expression is `method`, or ends in `.method`. */
function isMethod(node) {
  if (node.type === "ChainExpression" || node.type === "TSAsExpression") return isMethod(node.expression);
  return (node.type === "MemberExpression" ? node.property : node).name === "method";
}

export const noMethodComparison = {
  meta: { type: "problem", schema: [] },
  create(context) {
    const names = JSON.parse(
      /METHOD_IDS = (\[[^\]]*?),?\s*\]/.exec(readFileSync(resolve(context.cwd, TABLE), "utf8"))[1] + "]",
    );
    const isName = (node) => names.includes(node?.value);
    const report = (node) => context.report({ node, message: `Ask ${TABLE} for a trait, not for the method's name.` });
    const comparesMethod = (subject, name) => isName(name) && (isMethod(subject) || UNAMBIGUOUS.includes(name.value));
    return {
      "BinaryExpression[operator=/^[!=]==?$/]"(node) {
        if (comparesMethod(node.left, node.right) || comparesMethod(node.right, node.left)) report(node);
      },
      SwitchStatement(node) {
        if (node.cases.some(({ test }) => comparesMethod(node.discriminant, test))) report(node);
      },
      "CallExpression[callee.property.name='includes'][callee.object.type='ArrayExpression']"(node) {
        if (node.callee.object.elements.some((element) => comparesMethod(node.arguments[0], element))) report(node);
      },
    };
  },
};
