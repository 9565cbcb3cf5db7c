import { refuse } from "../fault";
import type { Expression, NameNode } from "./expression";
import { isResidual } from "./residuals";
import { signedTerms } from "./terms";
import type { Vocabulary } from "./vocabulary";

/** After a number these are names more often than units, so the unit is only offered. */
const UNITS = new Map([
  ["m", " m"],
  ["g", " gon"],
]);

/** Refuses a name that is not declared, saying what else it may have stood for. `sides` are the formula's, as written. */
export function refuseUndeclared(stray: NameNode, text: string, sides: Expression[], vocabulary: Vocabulary): never {
  const { name, position = 0 } = stray;
  const nearest = vocabulary.nearest(name);
  if (nearest !== undefined) refuse("undeclaredNear", { name, nearest }, { position });
  const [before, after] = [text.slice(0, position), text.slice(position + name.length)];
  if (name === "e" && /^\s*\^/.test(after)) refuse("undeclaredExponential", { name }, { position });
  const likely = UNITS.get(name);
  if (likely && /\d$/.test(before) && /^[²³]?\s*(?:$|[-−+=)])/.test(after))
    refuse("undeclaredUnit", { name, likely, unit: likely.trim() }, { position });
  const isTerm = sides.some((side) => signedTerms(side).some(({ term }) => term === stray));
  // A numbered v is a residual with a coefficient too, where a plain one may be a speed.
  const mayBeResidual = sides.length > 1 && (isTerm || /\p{N}/u.test(name));
  return refuse(
    mayBeResidual && isResidual(stray, vocabulary) ? "undeclaredResidual" : "undeclared",
    { name },
    { position },
  );
}
