// The counts n₀, r, u and d of each adjustment, and the number of its equations, with the rules that the handouts use.
import { minus, plus } from "../formula/operators";
import { type Model, redundancyOf } from "../problem/model";
import type { QuantityId } from "../worksheet/catalogue";
import { count, scalar } from "../worksheet/declare";
import { ofEntries } from "../worksheet/entrywise";
import type { Quantity, Rule } from "../worksheet/quantity";

function sameAs(id: QuantityId): Rule {
  return ofEntries([id], (size) => size);
}

function equationCount(rule: Rule): Quantity {
  return scalar("c", "n_{F}", "count", rule, { isAuxiliary: true });
}

/** The student counts n₀, and r = n − n₀ follows. */
function n0AndRedundancy(model: Model): Quantity[] {
  return [
    count("n0", "n_{0}", model.observations.length - redundancyOf(model)),
    scalar("r", "r", "count", ofEntries(["n", "n0"], minus)),
  ];
}

export function parametricCounts(model: Model): Quantity[] {
  const { unknowns, constraints } = model;
  if (constraints.length === 0)
    return [...n0AndRedundancy(model), scalar("u", "u", "count", sameAs("n0")), equationCount(sameAs("n"))];
  const redundancy = ofEntries(["n", "u", "d"], (n, u, d) => plus(minus(n, u), d));
  return [
    count("u", "u", unknowns.length),
    count("d", "d", constraints.length),
    scalar("n0", "n_{0}", "count", ofEntries(["u", "d"], minus)),
    scalar("r", "r", "count", redundancy),
    equationCount(sameAs("n")),
  ];
}

export function conditionCounts(model: Model): Quantity[] {
  return [...n0AndRedundancy(model), equationCount(sameAs("r"))];
}

export function generalCounts(model: Model): Quantity[] {
  const { unknowns, constraints } = model;
  const counted = [...n0AndRedundancy(model), count("u", "u", unknowns.length)];
  if (constraints.length === 0) return [...counted, equationCount(ofEntries(["r", "u"], plus))];
  const equations = ofEntries(["r", "u", "d"], (r, u, d) => minus(plus(r, u), d));
  return [...counted, count("d", "d", constraints.length), equationCount(equations)];
}
