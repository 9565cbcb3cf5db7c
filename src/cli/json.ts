import type { Results } from "../library";

/** The JSON text in pieces, one for each quantity, since all of a large network's would not fit in one string. */
export function* jsonPieces({ quantities, points }: Results): Generator<string> {
  yield '{"quantities": {';
  for (const [index, [id, rows]] of Object.entries(quantities).entries())
    yield `${index > 0 ? "," : ""}\n  ${JSON.stringify(id)}: ${JSON.stringify(rows)}`;
  yield "\n}";
  if (points) yield `, "points": ${JSON.stringify(points)}`;
  yield "}\n";
}
