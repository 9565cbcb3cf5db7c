import "../../styles/learning.css";
import type { ReactNode } from "react";
import { type ExerciseRecap, recapOf } from "../../../core/learning/recap";
import type { Tries } from "../../../core/learning/tries";
import { groupBy } from "../../../core/lists";
import { traitsOf } from "../../../core/worksheet/catalogue";
import { symbolOf } from "../../../core/worksheet/working";
import type { Worksheet } from "../../../core/worksheet/worksheet";
import type { PlacedBlank } from "../../../sheet/practice/marked-blanks";
import { mathPhrase, type Message, type Phrase, phrase } from "../../../text/message";
import { describeMistake, RECAP } from "../../../text/practice/recap";
import { Link } from "../../shared/elements/Button";
import { Say, useSay } from "../../shared/elements/Say";
import { PractiseNext } from "./PractiseNext";

interface RecapProps {
  worksheet: Worksheet;
  blanks: PlacedBlank[];
  tries: Tries;
  /** No required blank holds a revealed answer now, although one may have before the answers were cleared. */
  isSolved: boolean;
}

function groupOf({ place, skills, typedWith }: PlacedBlank): string {
  if (!place && typedWith) return "model";
  return place ? `quantity ${place.id}` : `formulas ${skills[0]}`;
}

function nameOf({ place, skills, typedWith }: PlacedBlank, worksheet: Worksheet): Phrase {
  if (!place && typedWith) return phrase(RECAP.model);
  if (!place) return phrase(skills[0] === "derivatives" ? RECAP.derivatives : RECAP.equations);
  const { symbol, rows } = worksheet.quantity(place.id);
  const { sizeOf, anglesOf, buildsOnItself } = traitsOf(place.id);
  if (sizeOf) return phrase(RECAP.size, { symbol: { tex: worksheet.quantity(sizeOf).symbol } });
  if (anglesOf) return phrase(RECAP.angles, { symbol: { tex: worksheet.quantity(anglesOf).symbol } });
  // The page shows no symbol for the definitions as a whole, and a reader would take x and y for coordinates.
  const isNamedByRows = buildsOnItself || place.id === "x" || place.id === "y";
  if (!isNamedByRows) return mathPhrase(symbol);
  return rows.length === 1
    ? mathPhrase(rows[0].tex)
    : mathPhrase(`${rows[0].tex},\\ ${rows.length > 2 ? "\\ldots,\\ " : ""}${rows[rows.length - 1].tex}`);
}

/** Names some blanks by their quantities, with a count where they are only a part of a matrix or of the formulas. */
function namesOf(some: PlacedBlank[], { worksheet, blanks }: RecapProps): Phrase {
  // A line whose formula was deleted is not counted, unless it is among those named.
  const all = groupBy(
    blanks.filter((blank) => blank.place || blank.text || some.includes(blank)),
    groupOf,
  );
  const names = [...groupBy(some, groupOf)].map(([group, inGroup]) => {
    const name = nameOf(inGroup[0], worksheet);
    const count = all.get(group)?.length ?? 0;
    const { place } = inGroup[0];
    if (inGroup.length === count) return name;
    const isNamedAlone = place && inGroup.length === 1 && !traitsOf(place.id).sizeOf;
    return isNamedAlone
      ? mathPhrase(symbolOf(worksheet, place))
      : phrase(RECAP.some, { name, some: inGroup.length, count });
  });
  return phrase(RECAP.list, { names });
}

function summaryOf({ endings, mistakes, isAfterSolution }: ExerciseRecap<PlacedBlank>, isSolved: boolean): Message {
  if (endings.revealed.length > 0) return isSolved ? RECAP.solvedAfterRevealing : RECAP.notSolved;
  if (isAfterSolution) return RECAP.afterSolution;
  if (endings.unknown.length > 0) return RECAP.noHistory;
  return mistakes.length > 0 ? RECAP.corrected : RECAP.flawless;
}

/** The end of an exercise: what was right at once, each mistake with its rule, what was revealed, and what to do next. */
export default function Recap(props: RecapProps): ReactNode {
  const say = useSay();
  const recap = recapOf(props.blanks, props.tries);
  const { endings, mistakes } = recap;
  const listed = (ending: "firstTry" | "followed" | "revealed" | "unknown"): ReactNode =>
    endings[ending].length > 0 && (
      <div data-recap={ending}>
        <h3>{say(RECAP[ending])}</h3>
        <p>
          <Say it={namesOf(endings[ending], props)} />
        </p>
      </div>
    );
  return (
    <section id="recap" className="recap no-print" tabIndex={-1} aria-label={say(RECAP.title)}>
      <h2>{say(RECAP.title)}</h2>
      <p>{say(summaryOf(recap, props.isSolved))}</p>
      {listed("firstTry")}
      {mistakes.length > 0 && (
        <div data-recap="mistakes">
          <h3>{say(RECAP.mistakes)}</h3>
          <ul>
            {mistakes.map(({ mistake, blanks }, index) => (
              <li key={index}>
                <Say it={namesOf(blanks, props)} />: <Say it={describeMistake(mistake, blanks[0].place?.id)} />
              </li>
            ))}
          </ul>
        </div>
      )}
      {listed("followed")}
      {listed("revealed")}
      {listed("unknown")}
      <PractiseNext heading="h3" />
      <p className="hint">
        <Link to={{ page: "my-work" }}>{say(RECAP.record)}</Link>
      </p>
    </section>
  );
}
