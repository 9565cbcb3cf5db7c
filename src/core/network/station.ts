import type { Position } from "../measure/plane";
import type { ObservationKind } from "../problem/network";
import type { CoordinatePart } from "./kinds";

export interface Station {
  name: string;
  /** In the network's own axes. */
  position?: Position;
  height?: number;
  holds: Record<CoordinatePart, boolean>;
  /** Whether inner constraints, if any are needed, reach it. */
  inDatum: Record<CoordinatePart, boolean>;
}

export interface Sighting {
  kind: ObservationKind;
  /** In the network's observations, which the components of its vectors continue. */
  row: number;
  /** Station, then target, then an angle's backsight. */
  ends: number[];
  value: number;
  text: string;
  /** With its unit, as the Problem takes it. */
  sigma?: string;
  isErrorless: boolean;
  lineLength?: string;
  /** The same for the directions of one set. */
  set: string;
  /** How far the instrument and the target of an inclined sight stand above their points. */
  raised?: [instrument: number, target: number];
}
