import { type ConstrainedSquares, constrainedSquares } from "../algebra/constrained";
import { dot } from "../algebra/matrix";
import { applySparse, multiplySparse, type SparseRow, transposeSparse } from "../algebra/sparse";
import { type Whitener, whitening } from "../algebra/whitening";
import { listed, mapAll, refuse } from "../fault";
import { nameTex } from "../formula/names";
import { plainTex } from "../formula/plain";
import { sum } from "../lists";
import { METHODS } from "../problem/methods";
import { type Model, redundancyOf } from "../problem/model";
import { checkedForm, type Estimate, lineariserAt } from "./linearise";

/** The rounding error of the misclosures, as a fraction of their total size. */
const MISCLOSURE_ROUNDING = 2e-15;

/** A v + B Δ = f solved once, with C Δ = g. The parametric model is the case A = I, and the condition model the case without B. */
export interface Iteration {
  from: Estimate;
  to: Estimate;
  A: SparseRow[];
  B: SparseRow[];
  f: Float64Array;
  C: SparseRow[];
  g: Float64Array;
  Qe: SparseRow[];
  /** L⁻¹, where Q_e = L Lᵀ. */
  whitener: Whitener;
  whitenedB: SparseRow[];
  system: ConstrainedSquares;
  k: Float64Array;
  v: Float64Array;
  vPv: number;
  /**
   * The size of this iteration's step, and the size that rounding error alone could have. Both are scaled like √(vᵀPv).
   */
  step: number;
  noise: number;
}

function refuseDependent(model: Model, dependent: number[]): never {
  const rows = dependent.map((index) => model.equations[index].row);
  const place = { section: "equations", index: rows[rows.length - 1] };
  if (rows.length === 1) refuse("flatCondition", {}, place);
  refuse("dependentConditions", { names: listed(rows.map((row) => row + 1)) }, place);
}

function refuseDependentConstraints(dependent: number[]): never {
  const place = { section: "constraints", index: dependent[dependent.length - 1] };
  if (dependent.length === 1) refuse("flatConstraint", {}, place);
  refuse("dependentConstraints", { names: listed(dependent.map((row) => row + 1)) }, place);
}

export function iterate(model: Model, l: Float64Array, from: Estimate): Iteration {
  const { Q } = model.stochastic;
  const isParametric = METHODS[model.method].hasObservationEquations;
  const lineariser = lineariserAt(model, from);
  const forms = mapAll(model.equations, ({ expression, row }) =>
    checkedForm(model, lineariser, expression, { section: "equations", index: row }),
  );
  const A = forms.map((form) => form.byObservation);
  const B = forms.map((form) => form.byUnknown);
  const earlier = from.l.map((value, i) => value - l[i]);
  const f = applySparse(A, earlier).map((carried, i) => carried + lineariser.misclosure(model.equations[i], forms[i]));
  const ties = mapAll(model.constraints, ({ expression, row }) =>
    checkedForm(model, lineariser, expression, { section: "constraints", index: row }),
  );
  const C = ties.map((form) => form.byUnknown);
  const g = Float64Array.from(ties, (form, i) => lineariser.misclosure(model.constraints[i], form));

  const QAt = isParametric ? Q : multiplySparse(Q, transposeSparse(A, l.length));
  const Qe = isParametric ? Q : multiplySparse(A, QAt);
  const whitener = whitening(Qe);
  if ("dependent" in whitener) refuseDependent(model, whitener.dependent);
  const whitenedB = whitener.applyToRows(B);
  const whitenedF = whitener.apply(f);
  const system = constrainedSquares(whitenedB, whitenedF, from.x.length, { rows: C, right: g });
  if ("dependent" in system) refuseDependentConstraints(system.dependent);
  if ("undetermined" in system) {
    const names = system.undetermined
      .map((index) => model.unknowns[index])
      .map(({ name, tex }) => (tex === nameTex(name) ? name : plainTex(tex)));
    refuse("singular", { names: listed(names), count: names.length }, { section: "unknowns" });
  }

  const noise = Math.sqrt(sum(forms.map((form, i) => form.noise ** 2 / (Qe[i].get(i) ?? 1))));
  const floor = MISCLOSURE_ROUNDING * Math.sqrt(dot(whitenedF, whitenedF));
  const fitted = applySparse(whitenedB, system.solution);
  const rest = whitenedF.map((value, i) =>
    Math.abs(value - fitted[i]) <= floor || redundancyOf(model) === 0 ? 0 : value - fitted[i],
  );
  const k = whitener.applyTransposed(rest);
  const vPv = dot(rest, rest);
  if (!Number.isFinite(vPv + sum(system.solution))) refuse("overflow");
  const cofactor = (i: number): number => Q[i].get(i) ?? 1;
  const v = applySparse(QAt, k).map((value, i) =>
    Math.abs(value) <= (floor + noise) * Math.sqrt(cofactor(i)) ? 0 : value,
  );
  const moved = isParametric ? 0 : sum(v.map((value, i) => (value - earlier[i]) ** 2 / cofactor(i)));
  // Count the constraints in the step too, because they can move the unknowns without changing any observation.
  const constraintMisclosures = system.constraintWeights.map((weight, i) => weight * g[i]);
  const tieNoise = sum(system.constraintWeights.map((weight, i) => weight * ties[i].noise));
  return {
    from,
    to: { l: l.map((value, i) => value + v[i]), x: from.x.map((value, j) => value + system.solution[j]) },
    A,
    B,
    f,
    C,
    g,
    Qe,
    whitener,
    whitenedB,
    system,
    k,
    v,
    vPv,
    noise: noise + tieNoise,
    step: Math.sqrt(dot(fitted, fitted) + moved + dot(constraintMisclosures, constraintMisclosures)),
  };
}
