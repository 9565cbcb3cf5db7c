import { type CSSProperties, type KeyboardEvent, type ReactNode, useMemo, useRef, useState } from "react";
import { flushSync } from "react-dom";
import type { Fault } from "../../../core/fault";
import type { Vocabulary } from "../../../core/formula/vocabulary";
import { groupBy } from "../../../core/lists";
import { nextName } from "../../../core/problem/draft";
import { METHODS } from "../../../core/problem/methods";
import type { Problem } from "../../../core/problem/problem";
import { editProblem } from "../../../state/problems";
import { EDITOR, TABLE_HINTS } from "../../../text/editor";
import { Button } from "../../shared/elements/Button";
import { Say, type SayText, useSay } from "../../shared/elements/Say";
import { FilePicker } from "./FilePicker";
import { actionsFor } from "./row-actions";
import { type Cells, type EditorColumn, type EditorTable, nameOfTable } from "./table";
import { isBlankRow } from "./table-rows";
import { TableRow } from "./TableRow";
import { declarableSections } from "./tables";

const PAGE_SIZE = 30;
/** The tables that are long enough to be kept in files get a button; the others take a paste or a drop. */
const OPENED_FROM_FILES = /^(observations|network|table$)/;
/** For each kind of column: the fewest and most characters that it makes room for, and its share of what is left. */
const WIDTHS = {
  name: [3, 12, 0.6],
  value: [4, 24, 1],
  formula: [18, 18, 6],
  text: [7, 16, 2],
  choice: [8, 19, 0.6],
  tick: [5, 5, 0],
};

const MENU_ARROW = 3;

/** The columns that stand in each track of the grid. */
function tracksOf({ columns }: EditorTable, rows: Cells[]): EditorColumn[][] {
  const shared = columns.filter(({ isShared, applies }) => isShared && rows.some((row) => applies?.(row)));
  return [
    ...columns.filter(({ isShared, isBelow }) => !isShared && !isBelow).map((column) => [column]),
    ...(shared.length > 0 ? [shared] : []),
  ];
}

/** About as many digits wide as a text is. */
function widthOf(text: string): number {
  return text.length + 0.4 * (text.match(/[\p{Lu}m]/gu)?.length ?? 0);
}

function trackWidth(track: EditorColumn[], rows: Cells[], say: SayText): string {
  const [least, most, share] = WIDTHS[track[0].kind];
  const widths = track.flatMap(({ field, label, choices, leastWidth = 0 }) => [
    leastWidth,
    ...rows
      .map((row) => String(row[field] ?? ""))
      .map((text) => (choices?.[text] ? 0.85 * say(choices[text]).length + MENU_ARROW : widthOf(text))),
    // A heading is set smaller, and wraps between its words.
    ...say(label)
      .split(" ")
      .map((word) => 0.9 * word.length - 2),
  ]);
  return `minmax(${Math.min(most, Math.max(least, ...widths)) + 2}ch, ${share}fr)`;
}

interface TableProps {
  id: string;
  problem: Problem;
  table: EditorTable;
  faults: Fault[];
  /** The problem was solved in spite of them. */
  areWarnings: boolean;
  /** A table that the method needs shows an empty row to start in. */
  isNeeded?: boolean;
  example?: string;
  vocabulary?: Vocabulary;
  /** What stands over a column in place of its name, by field. */
  heads?: Record<string, ReactNode>;
  children?: ReactNode;
}

export function TableView({
  id,
  problem,
  table,
  faults,
  areWarnings,
  isNeeded,
  example,
  vocabulary,
  heads,
  children,
}: TableProps): ReactNode {
  const say = useSay();
  const holder = useRef<HTMLElement>(null);
  const actions = useMemo(() => actionsFor(id, table), [id, table]);
  const { pageSize = PAGE_SIZE } = table;
  const stored = table.rows(problem);
  const rows = stored.length === 0 && isNeeded ? [table.blank] : stored;
  // A hint that went away at the first keystroke would move the field from under the cursor.
  const [isNew] = useState(() => stored.every(isBlankRow));
  const [page, setPage] = useState(0);
  const first = Math.min(page, Math.max(0, Math.ceil(rows.length / pageSize) - 1)) * pageSize;
  const onPage = rows.slice(first, first + pageSize);
  const tracks = tracksOf(table, onPage);
  const byRow = groupBy(
    faults.filter(({ place }) => place.section === table.section),
    ({ place }) => place.index,
  );
  const title = say(nameOfTable(table));
  const hint = table.section === "observations" && METHODS[problem.method].hasTrueErrors ? "trueErrors" : table.section;
  const add = (): void => {
    const { kind, from } = rows.at(-1) ?? {};
    flushSync(() => {
      editProblem(id, (latest) =>
        table.write(latest, [
          ...rows,
          kind ? { ...table.blank, kind, from: kind === "direction" ? from : "" } : table.blank,
        ]),
      );
      setPage(Math.floor(rows.length / pageSize));
    });
    holder.current?.querySelector<HTMLElement>(".line:last-child input")?.focus();
  };
  // Enter goes on to the next row, and from the last one starts another.
  const onEnter = ({ key, target }: KeyboardEvent): void => {
    if (key !== "Enter" || !(target instanceof HTMLInputElement)) return;
    const next = target.closest(".line")?.nextElementSibling?.querySelector("input");
    if (next) next.focus();
    else if (first + pageSize >= rows.length && !isBlankRow(rows[rows.length - 1])) add();
  };
  return (
    <section ref={holder} className="table" data-table={table.section}>
      <div className="panel-head">
        <h2>{title}</h2>
        {OPENED_FROM_FILES.test(table.section) && <FilePicker label={EDITOR.csv} table={table} />}
        <Button
          label={table.addLabel ?? EDITOR.add}
          className="add"
          aria-label={table.addLabel ? undefined : say(EDITOR.addTo, { table: title })}
          onClick={add}
        />
      </div>
      {hint in TABLE_HINTS && isNew && (
        <p className="hint">
          <Say it={TABLE_HINTS[hint]} />
        </p>
      )}
      {rows.length > 0 && (
        <div
          className="lines"
          onKeyDown={onEnter}
          style={{ "--columns": tracks.map((track) => trackWidth(track, onPage, say)).join(" ") } as CSSProperties}
        >
          <div className="line heads label" hidden={tracks.length === 1}>
            <span />
            {tracks.map((track) => (
              <span key={track[0].field} aria-hidden={!heads?.[track[0].field]}>
                {heads?.[track[0].field] ?? track.map(({ label }) => say(label)).join(" / ")}
              </span>
            ))}
          </div>
          {onPage.map((row, offset) => (
            <TableRow
              key={offset}
              table={table}
              row={row}
              index={first + offset}
              faults={byRow.get(first + offset)}
              isWarning={areWarnings}
              example={example}
              nextName={
                row.name === "" ? nextName(rows.slice(0, first + offset).map(({ name }) => String(name))) : undefined
              }
              vocabulary={vocabulary}
              declarable={
                vocabulary && !table.section.includes(".") ? declarableSections(problem).join(" ") : undefined
              }
              actions={actions}
            />
          ))}
        </div>
      )}
      {rows.length > pageSize && (
        <div className="buttons">
          <Button
            label={EDITOR.earlier}
            icon="←"
            disabled={first === 0}
            onClick={() => setPage(first / pageSize - 1)}
          />
          <span className="label">
            {say(EDITOR.page, { first: first + 1, last: Math.min(rows.length, first + pageSize), count: rows.length })}
          </span>
          <Button
            label={EDITOR.later}
            icon="→"
            disabled={first + pageSize >= rows.length}
            onClick={() => setPage(first / pageSize + 1)}
          />
        </div>
      )}
      {children}
    </section>
  );
}
