import type { Network, NetworkPoint } from "../problem/network";
import { isGiven } from "../problem/problem";
import type { Motion } from "./motion-kinds";

const HAS = {
  xy: ({ y, x }: NetworkPoint): boolean => isGiven(y) && isGiven(x),
  z: ({ z }: NetworkPoint): boolean => isGiven(z),
};

/**
 * If no point is fixed and only some have coordinates, those are probably the known points. Returns the network with
 * them fixed so as to remove the free motions, or nothing if this guess does not apply.
 */
export function withKnownPointsFixed(network: Network, motions: readonly Motion[]): Network | undefined {
  const named = network.points.filter(({ name }) => name.trim());
  const parts = (["xy", "z"] as const).filter(
    (part) =>
      motions.some((motion) => (motion === "shiftZ") === (part === "z")) &&
      named.some(HAS[part]) &&
      !named.every(HAS[part]),
  );
  if (parts.length === 0 || named.some(({ fixed }) => fixed)) return undefined;
  const points = network.points.map((point) => {
    const fixed = parts.filter((part) => HAS[part](point)).join("") as NetworkPoint["fixed"];
    return fixed ? { ...point, fixed } : point;
  });
  return { ...network, points };
}
