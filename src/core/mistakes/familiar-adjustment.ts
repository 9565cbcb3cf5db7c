import { at, mapEntries, scalar, scale } from "../algebra/matrix";
import { sum } from "../lists";
import type { Solution } from "../methods/solve";
import { METHODS } from "../problem/methods";
import type { QuantityId } from "../worksheet/catalogue";
import { products } from "../worksheet/products";
import { each, type FamiliarMistake } from "./familiar-mistake";
import { changing, changingOperand, taking, type WrongRule } from "./mistake";

const WITHOUT_COFACTORS = {
  used: "\\mathbf{Q}_e = \\mathbf{A}\\mathbf{A}^T,\\ \\ \\mathbf{v} = \\mathbf{A}^T\\mathbf{k}",
  right: "\\mathbf{Q}_e = \\mathbf{A}\\mathbf{Q}\\mathbf{A}^T,\\ \\ \\mathbf{v} = \\mathbf{Q}\\mathbf{A}^T\\mathbf{k}",
};

const negated = changing((matrix) => scale(matrix, -1));

export function adjustmentMistakes({ model, worksheet }: Solution): FamiliarMistake[] {
  const transposed = changing((matrix) =>
    matrix.rows === matrix.columns ? mapEntries(matrix, (_, i, j) => at(matrix, j, i)) : matrix,
  );
  const unweighted = (id: QuantityId): WrongRule =>
    changingOperand(id, (weights) => mapEntries(weights, (_, i, j) => Number(i === j)));
  const weights = worksheet.has("Pe") ? "Pe" : "P";
  const adjusted = (["definitions", "y"] as const).filter(worksheet.has);
  const sizes = changing((size) => ({ ...size, data: size.data.toReversed() }));
  return [
    ...(worksheet.has("lHat")
      ? [adjusted, ["J" as const]].map((ids): FamiliarMistake => ["notAdjusted", ids, taking({ x: "x0", lHat: "l" })])
      : []),
    ["signOfF", ["f"], negated],
    ["signOfB", ["B"], negated],
    ["signOfA", ["A"], negated],
    [
      "signOfV",
      ["v"],
      negated,
      { used: "\\mathbf{l} - \\hat{\\mathbf{l}}", right: "\\hat{\\mathbf{l}} - \\mathbf{l}" },
    ],
    ...each("transposed", ["A", "B", "J", "covYX"], transposed),
    ...each("transposed", ["BSize", "xSize", "tSize"], sizes),
    ...each("weightsLeftOut", ["N", "t"], unweighted(weights)),
    ["weightsLeftOut", ["N", "t"], unweighted(weights)],
    ["weightsLeftOut", ["vPv"], unweighted("P")],
    ...(METHODS[model.method].hasObservationEquations
      ? []
      : [["weightsLeftOut", ["Qe", "v"], unweighted("Q"), WITHOUT_COFACTORS] satisfies FamiliarMistake]),
    ["residualSubtracted", ["lHat"], products("l", "-", "v").compute],
    ["correctionSubtracted", ["x"], products("x0", "-", "Delta").compute],
    [
      "squareKeepsSign",
      ["vPv"],
      ({ get }) => scalar(sum(Array.from(get("v").data, (v, i) => v * Math.abs(v) * at(get("P"), i, i)))),
    ],
    ...[2, 1].map((power): FamiliarMistake => [
      power === 2 ? "squaredAfterSum" : "residualsNotSquared",
      ["vPv"],
      ({ get }) =>
        scalar(sum(Array.from(get("v").data, (v, i) => Math.abs(v) * at(get("P"), i, i) ** (1 / power))) ** power),
    ]),
    ["dividedByN", ["sigma0HatSq"], taking({ r: "n" })],
  ];
}
