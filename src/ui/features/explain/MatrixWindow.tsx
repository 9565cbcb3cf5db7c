import { type ReactNode, useMemo, useState } from "react";
import type { QuantityId } from "../../../core/worksheet/catalogue";
import { entry } from "../../../core/worksheet/quantity";
import { printEntry } from "../../../core/worksheet/shown";
import type { Sheet } from "../../../sheet/sheet";
import { useJob } from "../../../state/background";
import { EXPLAIN } from "../../../text/quantities";
import { Faults } from "../../shared/elements/Faults";
import { Say, Tex } from "../../shared/elements/Say";
import { CopyMatrix } from "./CopyMatrix";

const ROWS = 20;
const COLUMNS = 10;

/** A matrix too large for the sheet: computed in a worker, and shown a part at a time. */
export function MatrixWindow({ sheet, id }: { sheet: Sheet; id: QuantityId }): ReactNode {
  const { worksheet, model, path, iterationIndex } = sheet.solution;
  const { outcome } = useJob(
    "quantity",
    useMemo(() => ({ model, path, iterationIndex, id }), [model, path, iterationIndex, id]),
  );
  const [corner, setCorner] = useState(["1", "1"]);
  if (!outcome) return <Say it={EXPLAIN.computing} />;
  if (!outcome.ok) return <Faults faults={outcome.faults} />;
  const quantity = worksheet.quantity(id);
  const from = { ...worksheet, get: () => outcome.value };
  const sizes = [quantity.rows.length, quantity.columns.length];
  const [top, left] = corner.map((text, axis) =>
    Math.max(0, Math.min(sizes[axis] - 1, Math.floor(Number(text)) - 1 || 0)),
  );
  const columns = quantity.columns.slice(left, left + COLUMNS);
  return (
    <>
      <div className="buttons">
        {[EXPLAIN.firstRow, EXPLAIN.firstColumn].slice(0, Math.min(2, sizes[1])).map((label, axis) => (
          <label key={axis} className="label">
            <Say it={label} />{" "}
            <input
              type="number"
              className="short"
              min={1}
              max={sizes[axis]}
              value={corner[axis]}
              onChange={({ target }) => setCorner(corner.with(axis, target.value))}
            />{" "}
            / {sizes[axis]}
          </label>
        ))}
      </div>
      <CopyMatrix quantity={quantity} matrix={outcome.value} />
      <div className="working" tabIndex={0}>
        <table className="ruled grid">
          <thead>
            <tr>
              <td />
              {columns.map(({ tex }, column) => (
                <th key={column} scope="col">
                  <Tex tex={tex || quantity.symbol} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {quantity.rows.slice(top, top + ROWS).map(({ tex }, row) => (
              <tr key={row}>
                <th scope="row">
                  <Tex tex={tex} />
                </th>
                {columns.map((_, column) => (
                  <td key={column}>
                    {printEntry(worksheet, entry(id, top + row, left + column), sheet.notation, from).text}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
