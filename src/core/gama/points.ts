import { refuse } from "../fault";
import { type CoordinatePart, PARTS } from "../network/kinds";
import type { NetworkPoint } from "../problem/network";
import { choiceOf, idOf, numberOf, required } from "./syntax";
import type { Element } from "./xml";

/**
 * The role of a point's position or height. `datum` means adjusted and included in the inner constraints. A part with
 * no role is not used.
 */
type GamaPointRole = "fixed" | "adjusted" | "datum";

export interface GamaPoint extends Pick<NetworkPoint, "name" | "y" | "x" | "z"> {
  roles: Partial<Record<CoordinatePart, GamaPointRole>>;
}

const WORDS = ["xy", "XY", "z", "Z", "xyz", "XYZ", "xyZ", "XYz"] as const;
const LETTERS = { position: "xy", height: "z" } as const;

/** Reads a `<point>`. Tags with the same id are merged and the later value wins, but a fixed part stays fixed. */
export function readPoint(points: Map<string, GamaPoint>, element: Element, isObserved = false): GamaPoint {
  const name = required(element, "id", idOf(element, "id"));
  const point = points.get(name) ?? { name, roles: {} };
  const [y, x, z] = ["y", "x", "z"].map((axis) => numberOf(element, axis));
  if ((y === undefined) !== (x === undefined)) refuse("halfCoordinates", {}, { line: element.line, name });
  // An observed coordinate must not move a fixed point.
  const takes = (part: CoordinatePart, known: unknown): boolean =>
    !isObserved || point.roles[part] !== "fixed" || known === undefined;
  if (y !== undefined && takes("position", point.y)) Object.assign(point, { y, x });
  if (z !== undefined && takes("height", point.z)) point.z = z;
  const [fix, adj] = ["fix", "adj"].map((field) => choiceOf(element, field, WORDS) ?? "");
  for (const part of PARTS) {
    const letters = LETTERS[part];
    if (fix.toLowerCase().includes(letters)) point.roles[part] = "fixed";
    else if (point.roles[part] !== "fixed" && adj.toLowerCase().includes(letters))
      point.roles[part] = adj.includes(letters) ? "adjusted" : "datum";
  }
  points.set(name, point);
  return point;
}

export function toNetworkPoint({ name, y, x, z, roles }: GamaPoint): NetworkPoint {
  const [fixed, datum] = (["fixed", "datum"] as const).map(
    (role) => `${roles.position === role ? "xy" : ""}${roles.height === role ? "z" : ""}` as const,
  );
  return {
    name,
    ...(y !== undefined && { y, x }),
    ...(z !== undefined && { z }),
    ...(fixed && { fixed }),
    ...(datum && { datum }),
  };
}
