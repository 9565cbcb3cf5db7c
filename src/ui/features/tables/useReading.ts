import { useMemo, useState } from "react";
import { attempt, type Outcome } from "../../../core/fault";
import { sum } from "../../../core/lists";
import type { Destination } from "../../../core/tables/book/pass";
import type { Source } from "../../../core/tables/cells/source";
import { type BookReading, readTables } from "../../../core/tables/read";
import type { TableAnswers } from "../../../core/tables/vocabulary/question";
import { useJob } from "../../../state/background";

/** Up to about this many rows, a dozen trial adjustments take no time that anyone notices. */
const LIGHT_ROWS = 60;

function isHeavy(sources: Source[], { network }: Destination): boolean {
  return (
    sum(sources.map(({ text }) => text.split(/\r\n?|\n/).length)) + (network?.observations.length ?? 0) > LIGHT_ROWS
  );
}

/** Reads small tables at once and large ones in a worker; meanwhile the last reading stays, marked as stale. */
export function useReading(
  sources: Source[],
  destination: Destination,
  answers: TableAnswers,
): { outcome?: Outcome<BookReading>; isStale: boolean } {
  const input = useMemo(() => ({ sources, destination, answers }), [sources, destination, answers]);
  const here = useMemo(
    () => (isHeavy(sources, destination) ? undefined : attempt(() => readTables(sources, destination, answers))),
    [sources, destination, answers],
  );
  const { outcome: there } = useJob("tables", here ? undefined : input);
  const outcome = here ?? there;
  const [last, setLast] = useState(outcome);
  if (outcome && outcome !== last) setLast(outcome);
  return { outcome: outcome ?? last, isStale: !outcome };
}
