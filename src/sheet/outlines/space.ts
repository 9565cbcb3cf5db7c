import type { ObservationKind } from "../../core/problem/network";
import { phrase } from "../../text/message";
import { SPACE } from "../../text/steps/space";
import type { Step } from "../block";
import { formulas, type Outline, say, sayAll } from "./blocks";

/** What a network in space takes for granted, and how its observations depend on the coordinates. */
export function spaceStep({ networkIndex }: Outline): Step[] {
  if (!networkIndex) return [];
  const has = (...kinds: ObservationKind[]): boolean => networkIndex.lines.some(({ kind }) => kinds.includes(kind));
  const [hasVectors, hasSights] = [has("dx", "dy", "dz"), has("slope", "zenith")];
  if (!hasVectors && !hasSights) return [];
  const H = networkIndex.heightLetter;
  const ofVectors = ["x", "y", H].map((axis, i) => `\\Delta ${"xyz"[i]} = ${axis}_Q - ${axis}_P`);
  const ofSights = [
    `h = (${H}_Q + t) - (${H}_P + i)`,
    ...(has("slope") ? ["s = \\sqrt{d^2 + h^2}"] : []),
    ...(has("zenith") ? ["\\zeta = \\operatorname{atan2}(d,\\ h)"] : []),
  ];
  const usesVertical = has("zenith", "direction", "angle", "bearing", "distance", "height");
  const blocks = [
    sayAll(phrase(SPACE.cartesian), usesVertical && phrase(SPACE.vertical)),
    ...(hasSights ? [say(SPACE.sights), ...formulas("sights", ofSights, true)] : []),
    ...(hasVectors ? [say(SPACE.vectors), ...formulas("vectors", ofVectors, true)] : []),
  ];
  return [{ title: SPACE.title, blocks }];
}
