import type { ObservationKind } from "../problem/network";

/** A point's two halves, which are fixed, placed and adjusted apart. */
export const PARTS = ["position", "height"] as const;
export type CoordinatePart = (typeof PARTS)[number];

type End = "from" | "to" | "back";

interface KindTraits {
  /** What its observations' names begin with. */
  prefix: string;
  ends: End[];
  /** What it depends on at each end. */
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

/** Measured from an instrument to a target, each some way above its point. */
export function isInclined(kind: ObservationKind): boolean {
  return KINDS[kind].parts.length > 1;
}

export function dependsOn(kind: ObservationKind, part: CoordinatePart): boolean {
  return KINDS[kind].parts.includes(part);
}
