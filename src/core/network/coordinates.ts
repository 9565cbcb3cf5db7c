import type { Solution } from "../methods/solve";
import { entry } from "../worksheet/quantity";
import type { NetworkIndex } from "./expand";

export const COORDINATE_COLUMNS = ["y", "x", "z", "sy", "sx", "sz", "a", "b"] as const;

type AdjustedPoint = { [column in (typeof COORDINATE_COLUMNS)[number]]?: number };

/** Each point's adjusted coordinates and whichever precisions it has, in metres and in the network's own axes. */
export function adjustedPoints({ model, worksheet }: Solution, networkIndex: NetworkIndex): [string, AdjustedPoint][] {
  const ellipses = new Map(model.points.map(({ name }, index) => [name, index]));
  return networkIndex.points.flatMap((point): [string, AdjustedPoint][] => {
    const adjusted: AdjustedPoint = {};
    for (const axis of ["y", "x", "z"] as const) {
      const slot = model.slots.get(point[axis] ?? "");
      if (slot) adjusted[axis] = worksheet.value(entry(slot.kind === "constants" ? "constants" : "x", slot.index));
      if (slot?.kind === "unknowns" && worksheet.has("stdDelta"))
        adjusted[`s${axis}`] = worksheet.value(entry("stdDelta", slot.index));
    }
    const row = ellipses.get(point.name);
    if (row !== undefined && worksheet.has("ellipseA")) {
      adjusted.a = worksheet.value(entry("ellipseA", row));
      adjusted.b = worksheet.value(entry("ellipseB", row));
    }
    return Object.keys(adjusted).length > 0 ? [[point.name, adjusted]] : [];
  });
}
