import { type ReactNode, use } from "react";
import { pointsOfAssignment } from "../../../core/assignments/assignment";
import { groupBy } from "../../../core/lists";
import type { UnmarkedFile } from "../../../core/marks/handed-files";
import type { MarkRow } from "../../../sheet/marks/class-marks";
import { describeTrouble, notesOn, studentLabel } from "../../../sheet/marks/wording";
import { chooseCounted } from "../../../state/marking-choices";
import { MARKING } from "../../../text/marks/page";
import { CSV_HEADS, NOTES } from "../../../text/marks/reports";
import { LOCALES } from "../../../text/message";
import { Button } from "../../shared/elements/Button";
import { LanguageContext, useSay } from "../../shared/elements/Say";
import type { MarksProps } from "./marks-props";

function withoutFolders(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** Several hand-ins of one student, of which the instructor chooses the one that counts. */
function Repeated({ assignment, rows: group, onSelect }: MarksProps): ReactNode {
  const say = useSay();
  const locale = LOCALES[use(LanguageContext)];
  const keys = group.map(({ key }) => key);
  const isUndecided = group[0].standing === "undecided";
  const about = ({ handIn: { savedAt = "" }, total }: MarkRow): string[] => {
    const time = new Date(savedAt).toLocaleString(locale, { dateStyle: "medium", timeStyle: "short" });
    return [
      ...(Number.isNaN(Date.parse(savedAt)) ? [] : [say(MARKING.savedAt, { time })]),
      say(MARKING.outOf, { points: total, most: pointsOfAssignment(assignment) }),
    ];
  };
  return (
    <li data-note={isUndecided ? "undecided" : "decided"}>
      <span className="whose">{studentLabel(group[0])}</span>
      <div>
        <p>{isUndecided ? say(NOTES.undecided, { count: group.length }) : say(MARKING.chosen)}</p>
        {group.map((row) => (
          <div key={row.key} className="buttons">
            <button type="button" className="as-link" onClick={() => onSelect(row.key)}>
              {withoutFolders(row.path)}
            </button>
            <span className="hint grow">{about(row).join(" · ")}</span>
            <Button
              label={MARKING.countThis}
              aria-pressed={row.standing === "counts"}
              onClick={() => chooseCounted(assignment.id, keys, [row.key])}
            />
          </div>
        ))}
        {group.some(({ participant }) => !participant) && (
          <Button
            label={MARKING.differentStudents}
            className="quiet"
            onClick={() => chooseCounted(assignment.id, keys, keys)}
          />
        )}
      </div>
    </li>
  );
}

/** Every file that was not marked, and every hand-in that has a note. */
export function Attention({
  assignment,
  rows,
  unmarked,
  onSelect,
}: MarksProps & { unmarked: UnmarkedFile[] }): ReactNode {
  const say = useSay();
  const repeated = groupBy(
    rows.filter(({ sameStudent }) => sameStudent.length > 0),
    ({ key, sameStudent }) => [key, ...sameStudent].sort().join(),
  );
  const noted = rows.flatMap((row) =>
    notesOn(assignment, row, rows)
      .filter(({ code }) => code !== "undecided" && code !== "setAside")
      .map((note) => ({ row, ...note })),
  );
  // A scan beside a hand-in needs no attention. A scan in place of one does.
  const handedIn = new Set(rows.map(({ participant }) => participant?.id));
  const isBeside = ({ trouble, participant }: UnmarkedFile): boolean =>
    trouble.code === "unwanted" && handedIn.has(participant?.id);
  const [others, troubled] = [unmarked.filter(isBeside), unmarked.filter((file) => !isBeside(file))];
  return (
    <>
      {repeated.size + noted.length + troubled.length > 0 && (
        <section>
          <h2>{say(MARKING.attention)}</h2>
          <ul className="attention">
            {troubled.map(({ path, participant, student, trouble }, index) => (
              <li key={index} data-note={trouble.code}>
                <span className="whose">
                  {participant?.name ?? student}
                  <small>{withoutFolders(path)}</small>
                </span>
                <p>
                  <strong>{say(CSV_HEADS.notMarked)}</strong> {say(describeTrouble(trouble))}
                </p>
              </li>
            ))}
            {[...repeated].map(([key, group]) => (
              <Repeated key={key} assignment={assignment} rows={group} onSelect={onSelect} />
            ))}
            {[...groupBy(noted, ({ row }) => row)].map(([row, notes]) => (
              <li key={row.key} data-note={notes.map(({ code }) => code).join(" ")}>
                <span className="whose">
                  <button type="button" className="as-link" onClick={() => onSelect(row.key)}>
                    {studentLabel(row)}
                  </button>
                </span>
                <p>{notes.map(({ said }) => say(said)).join(" ")}</p>
              </li>
            ))}
          </ul>
          {noted.some(({ code }) => code === "fitsOthers") && <p className="hint">{say(MARKING.fitIsNoProof)}</p>}
        </section>
      )}
      {others.length > 0 && (
        <details className="other-files">
          <summary>{say(MARKING.otherFiles, { count: others.length })}</summary>
          <ul className="hint">
            {others.map(({ path, participant }, index) => (
              <li key={index}>{participant ? `${participant.name}: ${withoutFolders(path)}` : path}</li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}
