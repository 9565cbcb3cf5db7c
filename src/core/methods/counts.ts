import { minus, plus } from "../formula/operators";
import { type Model, redundancyOf } from "../problem/model";
import type { QuantityId } from "../worksheet/catalogue";
import { count, scalar } from "../worksheet/declare";
import { ofEntries } from "../worksheet/entrywise";
import type { Quantity, Rule } from "../worksheet/quantity";

function sameAs(id: QuantityId): Rule {
  return ofEntries([id], (size) => size);
}

function equationCount({ method, constraints }: Model): Rule {
  if (method !== "general") return sameAs(method === "parametric" ? "n" : "r");
  return constraints.length > 0
    ? ofEntries(["r", "u", "d"], (r, u, d) => minus(plus(r, u), d))
    : ofEntries(["r", "u"], plus);
}

export function countQuantities(model: Model): Quantity[] {
  const { method, observations, unknowns, constraints } = model;
  const u = count("u", "u", unknowns.length);
  const d = constraints.length > 0 ? [count("d", "d", constraints.length)] : [];
  const c = scalar("c", "n_{F}", "count", equationCount(model), { isAuxiliary: true });
  if (method === "parametric" && d.length > 0) {
    const redundant = ofEntries(["n", "u", "d"], (all, sought, tied) => plus(minus(all, sought), tied));
    return [
      u,
      ...d,
      scalar("n0", "n_{0}", "count", ofEntries(["u", "d"], minus)),
      scalar("r", "r", "count", redundant),
      c,
    ];
  }
  return [
    count("n0", "n_{0}", observations.length - redundancyOf(model)),
    scalar("r", "r", "count", ofEntries(["n", "n0"], minus)),
    ...(method === "condition" ? [] : [method === "parametric" ? scalar("u", "u", "count", sameAs("n0")) : u]),
    ...d,
    c,
  ];
}
