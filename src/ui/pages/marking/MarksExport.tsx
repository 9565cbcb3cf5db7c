import { type ReactNode, use, useEffect, useRef, useState } from "react";
import { attempt } from "../../../core/fault";
import { decodeText } from "../../../core/files/decode";
import { LIMITS } from "../../../core/limits";
import { unique } from "../../../core/lists";
import type { UnmarkedFile } from "../../../core/marks/handed-files";
import {
  type GradingColumns,
  type GradingWorksheet,
  gradingWorksheetText,
  readGradingWorksheet,
  recogniseColumns,
} from "../../../core/marks/moodle";
import { fillWorksheet } from "../../../sheet/marks/fill-worksheet";
import { marksAsCsv } from "../../../sheet/marks/marks-csv";
import { BYTE_ORDER_MARK } from "../../../sheet/output/csv";
import { MARKS_EXPORT } from "../../../text/marks/page";
import { MOODLE_REPORT } from "../../../text/marks/reports";
import { Button } from "../../shared/elements/Button";
import { download, fileName } from "../../shared/elements/files";
import { LanguageContext, useSay } from "../../shared/elements/Say";
import { Picker } from "./AddHandIns";
import type { MarksProps } from "./marks-props";

const PICKED_COLUMNS = ["identifier", "grade", "maximum", "comment", "group"] as const;

type ClassProps = Omit<MarksProps, "onSelect">;

function WorksheetForm({
  assignment,
  rows,
  worksheet,
  name,
}: ClassProps & { worksheet: GradingWorksheet; name: string }): ReactNode {
  const say = useSay();
  const language = use(LanguageContext);
  const [columns, setColumns] = useState<GradingColumns>(() => recogniseColumns(worksheet));
  const { identifier, grade } = columns;
  const picked = PICKED_COLUMNS.flatMap((role) => columns[role] ?? []);
  const filled =
    identifier !== undefined && grade !== undefined && unique(picked).length === picked.length
      ? fillWorksheet(assignment, rows, worksheet, { ...columns, identifier, grade }, language)
      : undefined;
  return (
    <>
      <div className="columns">
        {PICKED_COLUMNS.map((role) => (
          <label key={role} className="stacked">
            {say(MARKS_EXPORT[role])}
            <select
              value={columns[role] ?? ""}
              onChange={({ target }) =>
                setColumns({ ...columns, [role]: target.value ? Number(target.value) : undefined })
              }
            >
              <option value="">{say(MARKS_EXPORT.noColumn)}</option>
              {worksheet.rows[0].map((header, index) => (
                <option key={index} value={index}>
                  {header}
                </option>
              ))}
            </select>
          </label>
        ))}
      </div>
      <div role="status">
        <p>{filled ? say(MOODLE_REPORT.filled, { count: filled.count }) : say(MARKS_EXPORT.pickColumns)}</p>
        {filled?.remarks.map((said, index) => (
          <p key={index} className="warning">
            {say(said)}
          </p>
        ))}
      </div>
      <Button
        label={MARKS_EXPORT.download}
        className="primary"
        disabled={!filled?.count}
        onClick={() =>
          filled &&
          download(
            fileName(name.replace(/\.csv$/i, ""), "filled.csv"),
            gradingWorksheetText(filled.worksheet),
            "text/csv",
          )
        }
      />
    </>
  );
}

async function readWorksheet(file: File): Promise<GradingWorksheet | undefined> {
  const bytes = new Uint8Array(await file.slice(0, LIMITS.bytes + 1).arrayBuffer());
  const text = attempt(() => decodeText(bytes));
  return text.ok ? readGradingWorksheet(text.value) : undefined;
}

function MoodleWorksheet({ file, ...marks }: ClassProps & { file: File }): ReactNode {
  const say = useSay();
  const box = useRef<HTMLDivElement>(null);
  const [read, setRead] = useState<{ file: File; worksheet?: GradingWorksheet }>();
  useEffect(() => {
    void readWorksheet(file)
      .catch(() => undefined)
      .then((worksheet) => setRead({ file, worksheet }));
  }, [file]);
  // The file may have been dropped far from here.
  useEffect(() => void box.current?.scrollIntoView({ block: "nearest" }), [read]);
  if (read?.file !== file) return null;
  return (
    <div ref={box} className="moodle-worksheet">
      <h3>{file.name}</h3>
      {read.worksheet ? (
        <WorksheetForm {...marks} worksheet={read.worksheet} name={file.name} />
      ) : (
        <p className="fault" role="alert">
          {say(MOODLE_REPORT.notAWorksheet)}
        </p>
      )}
    </div>
  );
}

interface MarksExportProps extends ClassProps {
  unmarked: UnmarkedFile[];
  worksheet?: File;
  onWorksheet(file: File | undefined): void;
}

export function MarksExport({ assignment, rows, unmarked, worksheet, onWorksheet }: MarksExportProps): ReactNode {
  const say = useSay();
  const language = use(LanguageContext);
  const saveCsv = (): void => {
    const name = fileName(say(MARKS_EXPORT.fileName, { title: assignment.title }), "csv");
    download(name, BYTE_ORDER_MARK + marksAsCsv(assignment, rows, unmarked, language), "text/csv");
  };
  return (
    <section>
      <h2>{say(MARKS_EXPORT.title)}</h2>
      <div className="exports">
        <Button label={MARKS_EXPORT.csv} onClick={saveCsv} />
        <p className="hint">{say(MARKS_EXPORT.csvHint)}</p>
        <Picker label={MARKS_EXPORT.moodle} takes="one" onFiles={([chosen]) => onWorksheet(chosen?.file)} />
        <p className="hint">{say(MARKS_EXPORT.moodleHint)}</p>
      </div>
      {worksheet && <MoodleWorksheet assignment={assignment} rows={rows} file={worksheet} />}
    </section>
  );
}
