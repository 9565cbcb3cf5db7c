import { type ReactNode, use } from "react";
import { pointsOfAssignment, roundedPoints } from "../../../core/assignments/assignment";
import { groupBy, sum } from "../../../core/lists";
import { isAttempted, type MarkRow, type PartColumn, partColumns } from "../../../sheet/marks/class-marks";
import { pointsText } from "../../../sheet/marks/wording";
import { MARKS_TABLE } from "../../../text/marks/page";
import { LanguageContext, useSay } from "../../shared/elements/Say";
import type { MarksProps } from "./marks-props";

/** The decimals have a box of their own, so that a column lines up on its decimal marks. */
function Points({ value }: { value: number }): ReactNode {
  const [whole, decimals] = pointsText(value, use(LanguageContext)).split(/(?=[.,])/);
  return (
    <>
      {whole}
      <span className="decimals">{decimals}</span>
    </>
  );
}

function PartCell({ row, column, index }: { row: MarkRow; column: PartColumn; index: number }): ReactNode {
  const say = useSay();
  const points = row.points[index];
  const isChanged = points !== row.computed[index];
  if (!isChanged && !isAttempted(row, column))
    return (
      <td className="not-attempted" data-part={column.label}>
        <span role="img" aria-label={say(MARKS_TABLE.notAttempted)} title={say(MARKS_TABLE.notAttempted)}>
          –
        </span>
        <span className="decimals" />
      </td>
    );
  return (
    <td className={points < column.points ? "is-short" : undefined} data-part={column.label}>
      {isChanged ? (
        <ins title={say(MARKS_TABLE.changed)}>
          <Points value={points} />
        </ins>
      ) : (
        <Points value={points} />
      )}
    </td>
  );
}

function StudentRow({
  row,
  columns,
  onSelect,
}: { row: MarkRow; columns: PartColumn[] } & Pick<MarksProps, "onSelect">): ReactNode {
  const say = useSay();
  const { key, handIn, total, standing } = row;
  return (
    <tr className={standing === "counts" ? undefined : "not-counted"}>
      <th scope="row">
        <button type="button" className="as-link" onClick={() => onSelect(key)}>
          {handIn.name.trim() || handIn.studentNumber}
        </button>{" "}
        <small>
          {handIn.studentNumber}
          {standing !== "counts" && <em> {say(MARKS_TABLE.notCounted)}</em>}
        </small>
      </th>
      {columns.map((column, index) => (
        <PartCell key={column.key} row={row} column={column} index={index} />
      ))}
      <td className="row-total">
        <Points value={total} />
      </td>
    </tr>
  );
}

function SummaryRow({ label, values, total }: { label: string; values: number[]; total: number }): ReactNode {
  return (
    <tr className="summary-row">
      <th scope="row">{label}</th>
      {[...values, total].map((value, index) => (
        <td key={index}>
          <Points value={value} />
        </td>
      ))}
    </tr>
  );
}

export function MarksTable({ assignment, rows, onSelect }: MarksProps): ReactNode {
  const say = useSay();
  const columns = partColumns(assignment);
  const byExercise = [...groupBy(columns, ({ exercise }) => exercise)];
  const counted = rows.filter(({ standing }) => standing === "counts");
  const mean = (valueOf: (row: MarkRow) => number): number => roundedPoints(sum(counted.map(valueOf)) / counted.length);
  return (
    <section>
      <h2>{say(MARKS_TABLE.title)}</h2>
      <p>{say(MARKS_TABLE.intro)}</p>
      <div className="marks-scroll" role="region" tabIndex={0} aria-label={say(MARKS_TABLE.title)}>
        <table className="marks">
          <thead>
            <tr>
              <th scope="col" rowSpan={2}>
                {say(MARKS_TABLE.student)}
              </th>
              {byExercise.map(([exercise, parts]) => (
                <th key={exercise} scope="colgroup" colSpan={parts.length}>
                  <span>{say(MARKS_TABLE.exercise, { number: exercise + 1 })}</span>
                </th>
              ))}
              <th scope="col" rowSpan={2}>
                {say(MARKS_TABLE.total)}
              </th>
            </tr>
            <tr>
              {columns.map(({ key, label }) => (
                <th key={key} scope="col" className="part">
                  {label}
                </th>
              ))}
            </tr>
            <SummaryRow
              label={say(MARKS_TABLE.possible)}
              values={columns.map(({ points }) => points)}
              total={pointsOfAssignment(assignment)}
            />
          </thead>
          <tbody>
            {rows.map((row) => (
              <StudentRow key={row.key} row={row} columns={columns} onSelect={onSelect} />
            ))}
          </tbody>
          {counted.length > 1 && (
            <tfoot>
              <SummaryRow
                label={say(MARKS_TABLE.mean)}
                values={columns.map((_, index) => mean(({ points }) => points[index]))}
                total={mean(({ total }) => total)}
              />
            </tfoot>
          )}
        </table>
      </div>
      <p className="hint">{say(MARKS_TABLE.legend)}</p>
      <p className="hint">{say(MARKS_TABLE.rule, { percent: Math.round(100 * assignment.followShare) })}</p>
    </section>
  );
}
