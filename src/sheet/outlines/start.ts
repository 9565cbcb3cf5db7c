import { groupBy, range } from "../../core/lists";
import { phrase } from "../../text/message";
import { START } from "../../text/steps/start";
import type { Block } from "../block";
import { MOST_FORMULAS, namesOf, type Outline, sayAll } from "./blocks";

/** How the approximate values that the problem leaves out were chosen. */
export function originBlocks({ model, path: [{ origins = [] }], iterationIndex }: Outline): Block[] {
  const found = range(origins.length).flatMap((j) =>
    origins[j] ? [{ unknown: model.unknowns[j], origin: origins[j] }] : [],
  );
  const groups = groupBy(found, ({ origin }) => origin.kind);
  const sentences = [...groups].map(([kind, group]) =>
    phrase(START[kind], {
      names: namesOf(group.map(({ unknown }) => unknown)),
      pairs: [
        ...group
          .slice(0, MOST_FORMULAS)
          .map(({ unknown, origin }) =>
            phrase(START.pair, { name: { tex: unknown.tex }, equation: { tex: origin.tex ?? "" } }),
          ),
        ...(group.length > MOST_FORMULAS ? ["…"] : []),
      ],
    }),
  );
  // "Take zero" would tell an exercise's blank.
  const only = groups.has("zero") ? "solution" : undefined;
  return sentences.length > 0
    ? [{ ...sayAll(phrase(iterationIndex > 0 ? START.forFirst : START.leftOut), ...sentences), only }]
    : [];
}
