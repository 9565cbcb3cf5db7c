import {
  create,
  detDependencies,
  eigsDependencies,
  type FactoryFunctionMap,
  invDependencies,
  modDependencies,
  multiplyDependencies,
  pinvDependencies,
  powDependencies,
  qrDependencies,
  roundDependencies,
} from "mathjs";
import { stop } from "./stop";

/** The functions that mathjs's security notes name: they change mathjs itself, or parse text as code. */
export const SWITCHED_OFF = [
  "import",
  "createUnit",
  "reviver",
  "evaluate",
  "parse",
  "simplify",
  "derivative",
  "resolve",
];

/**
 * mathjs with only the operations that the calculator needs. It is given numbers and arrays of numbers, and never any
 * text that was typed.
 */
export const math = create(
  {
    detDependencies,
    eigsDependencies,
    invDependencies,
    modDependencies,
    multiplyDependencies,
    pinvDependencies,
    powDependencies,
    qrDependencies,
    roundDependencies,
  } as Record<string, FactoryFunctionMap>,
  // By default mathjs takes anything below 1e-15 for zero, and a variance in rad² can be that small.
  { relTol: 1e-14, absTol: 1e-300 },
);

math.import(Object.fromEntries(SWITCHED_OFF.map((name) => [name, () => stop("switchedOff", { name })])), {
  override: true,
});
