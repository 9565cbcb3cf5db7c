import "../../styles/marking.css";
import "../../styles/marking-dialogs.css";
import { type ReactNode, useCallback, useMemo, useState } from "react";
import type { Assignment } from "../../../core/assignments/assignment";
import { compareHandIns, markRows } from "../../../sheet/marks/class-marks";
import { forgetHandIns, markDroppedFiles, type MarkingSession, useMarkingSession } from "../../../state/marking";
import { useMarkingChoices } from "../../../state/marking-choices";
import type { DroppedFile } from "../../../state/marking-worker";
import { MARKING } from "../../../text/marks/page";
import { Button } from "../../shared/elements/Button";
import { useSay } from "../../shared/elements/Say";
import { AddHandIns, Picker } from "./AddHandIns";
import { Attention } from "./Attention";
import { ClassErrors } from "./ClassErrors";
import { useDroppedHandIns } from "./dropped-files";
import { MarksExport } from "./MarksExport";
import { MarksTable } from "./MarksTable";
import { NotHandedIn } from "./NotHandedIn";
import { StudentSheet } from "./StudentSheet";

function MarkingProgress({ done, count }: NonNullable<MarkingSession["progress"]>): ReactNode {
  const say = useSay();
  return (
    <label className="marking-progress">
      {count > 0 ? say(MARKING.progress, { done, count }) : say(MARKING.reading)}
      <progress value={count > 0 ? done : undefined} max={count || undefined} />
    </label>
  );
}

/** The part of an assignment's page where its hand-ins are marked. */
export default function MarkingPage({ assignment }: { assignment: Assignment }): ReactNode {
  const say = useSay();
  const { results, progress } = useMarkingSession(assignment);
  const choices = useMarkingChoices(assignment.id);
  const [selected, setSelected] = useState<string>();
  const compared = useMemo(() => compareHandIns(results.filter((result) => "handIn" in result)), [results]);
  const unmarked = useMemo(() => results.filter((result) => "trouble" in result), [results]);
  const rows = useMemo(() => markRows(assignment, compared, choices), [assignment, compared, choices]);
  const [worksheet, setWorksheet] = useState<File>();
  const add = useCallback(
    (files: DroppedFile[]) => {
      // A CSV file on its own is Moodle's grading worksheet.
      const isWorksheet = files.length === 1 && /^[^/]*\.csv$/i.test(files[0].path) && results.length > 0;
      if (isWorksheet) setWorksheet(files[0].file);
      else markDroppedFiles(assignment, files);
    },
    [assignment, results],
  );
  useDroppedHandIns(add);
  const shown = rows.find(({ key }) => key === selected);
  const hasResults = results.length > 0 && !progress;
  return (
    <div className="marking" aria-busy={progress !== undefined}>
      {progress && <MarkingProgress {...progress} />}
      {!progress && !hasResults && (
        <>
          <AddHandIns onFiles={add} />
          {Object.keys(choices).length > 0 && <p className="banner">{say(MARKING.savedChoices)}</p>}
        </>
      )}
      <div className="buttons">
        <p className="grow" role="status">
          {hasResults && say(MARKING.marked, { count: rows.length })}
        </p>
        {hasResults && <Picker label={MARKING.addMore} onFiles={add} />}
        {hasResults && <Button label={MARKING.forget} className="quiet" onClick={() => forgetHandIns(assignment)} />}
      </div>
      {hasResults && <p className="hint">{say(MARKING.notKept)}</p>}
      {hasResults && <Attention assignment={assignment} rows={rows} unmarked={unmarked} onSelect={setSelected} />}
      {hasResults && rows.length > 0 && (
        <>
          <MarksTable assignment={assignment} rows={rows} onSelect={setSelected} />
          <NotHandedIn rows={rows} hasUnmarked={unmarked.length > 0} />
          <MarksExport
            assignment={assignment}
            rows={rows}
            unmarked={unmarked}
            worksheet={worksheet}
            onWorksheet={setWorksheet}
          />
          <ClassErrors assignment={assignment} rows={rows} />
        </>
      )}
      {shown && <StudentSheet assignment={assignment} row={shown} rows={rows} onSelect={setSelected} />}
    </div>
  );
}
