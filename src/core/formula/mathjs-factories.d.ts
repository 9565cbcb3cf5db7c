import "mathjs";

type Factory = (dependencies: object) => unknown;

// mathjs exports its factories for custom bundles, but declares no types for them.
declare module "mathjs" {
  export const createTyped: Factory;
  export const createNode: Factory;
  export const createSymbolNode: Factory;
  export const createConstantNode: Factory;
  export const createFunctionNode: Factory;
  export const createOperatorNode: Factory;
  export const createParenthesisNode: Factory;
  export const createParse: Factory;
  export const createDerivative: Factory;
}
