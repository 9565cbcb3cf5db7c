import { refuse } from "../fault";
import type { Expression, NameNode } from "./expression";
import { isResidual } from "./residuals";
import { signedTerms } from "./terms";
import type { Vocabulary } from "./vocabulary";

/** Directly after a number, these letters are more often names than units. The refusal offers the unit as a correction. */
const UNITS = new Map([
  ["m", " m"],
  ["g", " gon"],
]);

/** Refuses a name that is not declared, saying what else it may have stood for. `sides` are the formula's, as written. */
export function refuseUndeclared(
  undeclared: NameNode,
  text: string,
  sides: Expression[],
  vocabulary: Vocabulary,
): never {
  const { name, position = 0 } = undeclared;
  const nearest = vocabulary.nearest(name);
  if (nearest !== undefined) refuse("undeclaredNear", { name, nearest }, { position });
  const [before, after] = [text.slice(0, position), text.slice(position + name.length)];
  if (name === "e" && /^\s*\^/.test(after)) refuse("undeclaredExponential", { name }, { position });
  const likely = UNITS.get(name);
  if (likely && /\d$/.test(before) && /^[²³]?\s*(?:$|[-−+=)])/.test(after))
    refuse("undeclaredUnit", { name, likely, unit: likely.trim() }, { position });
  const isTerm = sides.some((side) => signedTerms(side).some(({ term }) => term === undeclared));
  // v₁ is taken for a residual even inside a product. A plain v there may be a speed.
  const mayBeResidual = sides.length > 1 && (isTerm || /\p{N}/u.test(name));
  return refuse(
    mayBeResidual && isResidual(undeclared, vocabulary) ? "undeclaredResidual" : "undeclared",
    { name },
    { position },
  );
}
