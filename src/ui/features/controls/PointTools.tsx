import { type ReactNode, use } from "react";
import { targetPoints } from "../../../core/fits/common-points";
import { withPointLeftOut } from "../../../sheet/fits/points";
import { pointsAsCells } from "../../../sheet/output/point-list";
import type { Sheet } from "../../../sheet/sheet";
import { POINTS } from "../../../text/points";
import { Button } from "../../shared/elements/Button";
import { useSay } from "../../shared/elements/Say";
import { useCopy } from "../../shared/elements/useCopy";
import { TunerContext } from "../../shared/sheet/contexts";

/** Copies a transformation's points for a spreadsheet, and leaves out any common point. `children` stand between the two. */
export default function PointTools({ sheet, children }: { sheet: Sheet; children: ReactNode }): ReactNode {
  const say = useSay();
  const { tune } = use(TunerContext);
  const [copy, status] = useCopy();
  const { problem, solution, task, notation, leftOut } = sheet;
  if (!task.tableIndex) return null;
  const table = { problem, solution, tableIndex: task.tableIndex };
  const common = targetPoints(table).filter(({ kind }) => kind === "common");
  return (
    <div className="buttons point-tools">
      <Button label={POINTS.copy} onClick={() => copy(pointsAsCells(table, notation.decimalMark, say))} />
      {children}
      {solution.worksheet.get("r").data[0] > 0 && (
        <select
          aria-label={say(POINTS.choose)}
          value=""
          onChange={({ target }) =>
            tune({ leftOut: withPointLeftOut(leftOut, common[Number(target.value)]).join("\n") })
          }
        >
          <option value="" disabled>
            {say(POINTS.choose)}
          </option>
          {common.map(({ row }, index) => (
            <option key={row.index} value={index}>
              {row.label}
            </option>
          ))}
        </select>
      )}
      {status}
      <p className="hint">{say(POINTS.exported)}</p>
    </div>
  );
}
