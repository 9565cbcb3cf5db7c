import type { ReactNode } from "react";
import { type MarkRow, notHandedIn } from "../../../sheet/marks/class-marks";
import { useClassList } from "../../../state/class-list";
import { NOT_HANDED_IN } from "../../../text/marks/page";
import { Link } from "../../shared/elements/Button";
import { useSay } from "../../shared/elements/Say";

/** The students of the class list from whom there is no marked hand-in. */
export function NotHandedIn({ rows, hasUnmarked }: { rows: MarkRow[]; hasUnmarked: boolean }): ReactNode {
  const say = useSay();
  const classList = useClassList();
  const hasList = classList.trim() !== "";
  const missing = notHandedIn(classList, rows);
  const summary = missing.length > 0 ? NOT_HANDED_IN.some : hasList ? NOT_HANDED_IN.nobody : NOT_HANDED_IN.noList;
  return (
    <section className="not-handed-in">
      <h2>{say(NOT_HANDED_IN.title)}</h2>
      <p>
        {say(summary, { count: missing.length })}{" "}
        {missing.length > 0 && hasUnmarked && `${say(NOT_HANDED_IN.mayBeUnmarked)} `}
        <Link to={{ params: { tab: "paper" } }}>{say(hasList ? NOT_HANDED_IN.editList : NOT_HANDED_IN.enterList)}</Link>
      </p>
      {missing.length > 0 && (
        <ul>
          {missing.map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      )}
    </section>
  );
}
