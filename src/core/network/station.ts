import type { Position } from "../measure/plane";
import type { ObservationKind } from "../problem/network";
import type { CoordinatePart } from "./kinds";

export interface Station {
  name: string;
  /** In the network's own axes. */
  position?: Position;
  height?: number;
  holds: Record<CoordinatePart, boolean>;
  /** Whether its position and its height take part in the inner constraints, if there are any. */
  inDatum: Record<CoordinatePart, boolean>;
}

export interface Sighting {
  kind: ObservationKind;
  /** Its index in the network's observations. The vectors' components are numbered after those. */
  row: number;
  /** Station, then target, then an angle's backsight. */
  ends: number[];
  value: number;
  text: string;
  /** The σ as text with its unit, as it is written into the Problem. */
  sigma?: string;
  isErrorless: boolean;
  lineLength?: string;
  /** A key that the directions of one set share. */
  set: string;
  /** How far the instrument and the target of an inclined sight stand above their points. */
  raised?: [instrument: number, target: number];
}
