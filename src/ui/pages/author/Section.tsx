import type { ReactNode } from "react";
import type { Vocabulary } from "../../../core/formula/vocabulary";
import type { Message } from "../../../text/message";
import { Say } from "../../shared/elements/Say";
import type { EditorTable } from "../editor/table";
import { TableView } from "../editor/TableView";
import { useAuthoring } from "./edit";

export function Hint({ it }: { it: Message }): ReactNode {
  return (
    <p className="hint">
      <Say it={it} />
    </p>
  );
}

/** One numbered section of the form. */
export function Section({
  number,
  title,
  children,
}: {
  number: number;
  title: Message;
  children: ReactNode;
}): ReactNode {
  return (
    <section className="author-section">
      <h2>
        <span className="number">{number}</span>
        <Say it={title} />
      </h2>
      {children}
    </section>
  );
}

export function ExerciseTable(props: { table: EditorTable; isNeeded?: boolean; vocabulary?: Vocabulary }): ReactNode {
  const { id, problem, faults } = useAuthoring();
  return <TableView {...props} id={id} problem={problem} faults={faults} areWarnings={false} />;
}
