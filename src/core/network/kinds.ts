import type { ObservationKind } from "../problem/network";

/** A point's position and its height are fixed, approximated and adjusted separately. */
export const PARTS = ["position", "height"] as const;
export type CoordinatePart = (typeof PARTS)[number];

type End = "from" | "to" | "back";

interface KindTraits {
  /** The prefix of the names of observations of this kind. */
  prefix: string;
  ends: End[];
  /** Whether it depends on its end points' positions, their heights, or both. */
  parts: CoordinatePart[];
  isAngular?: boolean;
  /** The coordinate that it observes, or whose difference it is. */
  axis?: "y" | "x" | "z";
  isComponent?: boolean;
}

const LINE: End[] = ["from", "to"];

export const KINDS: Record<ObservationKind, KindTraits> = {
  height: { prefix: "dh", ends: LINE, parts: ["height"], axis: "z" },
  distance: { prefix: "d", ends: LINE, parts: ["position"] },
  direction: { prefix: "r", ends: LINE, parts: ["position"], isAngular: true },
  angle: { prefix: "beta", ends: [...LINE, "back"], parts: ["position"], isAngular: true },
  bearing: { prefix: "nu", ends: LINE, parts: ["position"], isAngular: true },
  slope: { prefix: "s", ends: LINE, parts: [...PARTS] },
  zenith: { prefix: "zeta", ends: LINE, parts: [...PARTS], isAngular: true },
  dx: { prefix: "Δx", ends: LINE, parts: ["position"], axis: "x", isComponent: true },
  dy: { prefix: "Δy", ends: LINE, parts: ["position"], axis: "y", isComponent: true },
  dz: { prefix: "Δz", ends: LINE, parts: ["height"], axis: "z", isComponent: true },
  y: { prefix: "Y", ends: ["from"], parts: ["position"], axis: "y" },
  x: { prefix: "X", ends: ["from"], parts: ["position"], axis: "x" },
  z: { prefix: "Z", ends: ["from"], parts: ["height"], axis: "z" },
};

export function endFields(kind: ObservationKind): End[] {
  return KINDS[kind].ends;
}

export function isAngular(kind: ObservationKind): boolean {
  return KINDS[kind].isAngular === true;
}

export function isCoordinate(kind: ObservationKind): boolean {
  return KINDS[kind].ends.length === 1;
}

/** Whether it is a slope distance or a zenith angle. These depend on the heights of the instrument and the target. */
export function isInclined(kind: ObservationKind): boolean {
  return KINDS[kind].parts.length > 1;
}

export function dependsOn(kind: ObservationKind, part: CoordinatePart): boolean {
  return KINDS[kind].parts.includes(part);
}
