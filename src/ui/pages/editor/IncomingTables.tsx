import { lazy, type ReactNode, Suspense, useEffect, useMemo, useState } from "react";
import type { Problem } from "../../../core/problem/problem";
import { PREVIEW } from "../../../text/table-preview";
import { Choice } from "../../shared/elements/Choice";
import { useSay } from "../../shared/elements/Say";
import { destinationOf, guessedSubjects, type Incoming, preview, subjectsFor, takeIn, useIncoming } from "./incoming";
import { hasRows } from "./table-rows";

const Preview = lazy(() => import("../../features/tables/Preview"));

function Waiting({ incoming, problem }: { incoming: Incoming; problem: Problem | undefined }): ReactNode {
  const say = useSay();
  const { id, sources, isAimed } = incoming;
  const hasChoice = problem !== undefined && hasRows(problem) && !isAimed;
  // Several tables at once are a whole book, and one alone is more likely an addition.
  const [isFresh, setFresh] = useState(hasChoice && sources.length > 1);
  const destination = useMemo(() => destinationOf(isFresh ? undefined : problem), [isFresh, problem]);
  return (
    <Preview
      sources={sources}
      destination={destination}
      subjects={subjectsFor(problem)}
      problem={isFresh ? undefined : problem}
      onAccept={(reading, model) => takeIn(id, reading, { isFresh, model })}
      onClose={() => useIncoming.getState().incoming === incoming && useIncoming.setState({ incoming: undefined })}
    >
      {hasChoice && (
        <Choice
          label={PREVIEW.into}
          value={isFresh ? "fresh" : "current"}
          options={(["current", "fresh"] as const).map((place) => [place, say(PREVIEW[place])])}
          onChange={(place) => setFresh(place === "fresh")}
        />
      )}
    </Preview>
  );
}

/** The preview of the tables that were opened or dropped, or pasted anywhere but into a field. */
export function IncomingTables({ id, problem }: { id: string; problem: Problem | undefined }): ReactNode {
  const incoming = useIncoming((state) => state.incoming);
  useEffect(() => {
    const onPaste = ({ target, clipboardData }: ClipboardEvent): void => {
      const text = clipboardData?.getData("text") ?? "";
      const isInField = target instanceof Element && target.closest("input:not([type=file]), textarea, dialog");
      if (!isInField && /[\t\n]/.test(text.trim()) && /\d/.test(text))
        preview([{ name: "", text, subjects: guessedSubjects(problem) }], false);
    };
    addEventListener("paste", onPaste);
    return () => removeEventListener("paste", onPaste);
  }, [problem]);
  return (
    incoming?.id === id && (
      <Suspense>
        <Waiting
          key={incoming.sources.map(({ name, text }) => name + text.length).join()}
          incoming={incoming}
          problem={problem}
        />
      </Suspense>
    )
  );
}
