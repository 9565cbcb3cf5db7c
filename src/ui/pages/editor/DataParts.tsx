import { type ReactNode, useMemo } from "react";
import { dataModelOf } from "../../../core/fits/compare";
import type { DataModel, DataTable } from "../../../core/problem/problem";
import { FIT_STARTERS } from "../../../examples/fit-starters";
import { isSame } from "../../../state/is-same";
import { editProblem } from "../../../state/problems";
import { DATA_EDITOR } from "../../../text/data-editor";
import { Button } from "../../shared/elements/Button";
import { Say } from "../../shared/elements/Say";
import { cellField, COLUMNS_TABLE, rowsTable } from "./data-tables";
import { FilePicker } from "./FilePicker";
import type { PartProps } from "./Settings";
import { trimmed } from "./table-rows";
import { TableView } from "./TableView";

/** While a starter still has its sample data, the way to replace them. */
export function OwnTableOffer({ table }: { table: DataTable | undefined }): ReactNode {
  if (!table || !FIT_STARTERS.some(({ parts }) => isSame(parts.table?.rows, table.rows))) return null;
  return (
    <div className="buttons sample-data no-print">
      <p className="hint">
        <Say it={DATA_EDITOR.sample} />
      </p>
      <FilePicker label={DATA_EDITOR.openOwn} table={rowsTable(table.columns)} className="button" />
    </div>
  );
}

/** The columns of a table of data, and its rows. */
export function DataParts({ table, ...part }: PartProps & { table: DataTable }): ReactNode {
  const rows = useMemo(() => rowsTable(table.columns), [table.columns]);
  const faults = useMemo(
    () =>
      part.faults.map(({ place, ...found }) => ({
        ...found,
        place: place.column === undefined ? place : { ...place, field: cellField(place.column) },
      })),
    [part.faults],
  );
  return (
    <>
      <TableView {...part} table={COLUMNS_TABLE} />
      <TableView {...part} faults={faults} table={rows} isNeeded>
        <p className="hint">
          <Say it={DATA_EDITOR.rowsHint} />
        </p>
      </TableView>
    </>
  );
}

/** Keeps the model as it is now, so that the sheet compares the next one with it. */
export function PinnedModel({ id, table: { pinned } }: { id: string; table: DataTable }): ReactNode {
  const pin = (takenBack?: DataModel): void =>
    editProblem(id, (problem) => ({
      ...problem,
      ...(takenBack && dataModelOf(takenBack)),
      table: problem.table && { ...problem.table, pinned: dataModelOf(trimmed(problem)) },
    }));
  const unpin = (): void =>
    editProblem(id, (problem) => ({ ...problem, table: problem.table && { ...problem.table, pinned: undefined } }));
  return (
    <>
      {pinned && (
        <p className="hint">
          <Say it={DATA_EDITOR.pinned} params={{ equations: pinned.equations ?? [] }} />
        </p>
      )}
      <div className="buttons">
        <Button label={pinned ? DATA_EDITOR.unpin : DATA_EDITOR.pin} onClick={() => (pinned ? unpin() : pin())} />
        {pinned && <Button label={DATA_EDITOR.swap} onClick={() => pin(pinned)} />}
      </div>
    </>
  );
}
