import type { ReactNode } from "react";
import { frameOf } from "../../../core/problem/network";
import type { BookReading, TableReading } from "../../../core/tables/read";
import { keyOf } from "../../../core/tables/vocabulary/question";
import {
  ANGULAR,
  type ColumnRole,
  isAmong,
  ROLES,
  type Subject,
  unitsFor,
  UNREAD,
} from "../../../core/tables/vocabulary/roles";
import { isBare } from "../../../core/tables/vocabulary/shapes";
import { ROLE_NAMES } from "../../../text/column-roles";
import { unitWords } from "../../../text/decisions";
import { PREVIEW } from "../../../text/table-preview";
import { useSay } from "../../shared/elements/Say";
import type { OnDecision } from "./Decisions";

interface MenuProps {
  label: string;
  className: string;
  /** None while it is in question. */
  value: string | undefined;
  shown: string;
  options: [value: string, text: string][];
  onChoose(value: string): void;
}

/** A menu that takes only the room of what is chosen, so that it does not widen its column. */
function Menu({ label, className, value, shown, options, onChoose }: MenuProps): ReactNode {
  const isListed = options.some(([option]) => option === value);
  return (
    <span className={`menu ${className}`} data-open={value === undefined}>
      <span aria-hidden>{value === undefined ? "?" : shown}</span>
      <select aria-label={label} value={isListed ? value : ""} onChange={({ target }) => onChoose(target.value)}>
        {!isListed && (
          <option value="" disabled>
            {value === undefined ? "?" : shown}
          </option>
        )}
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </span>
  );
}

interface HeadProps {
  reading: BookReading;
  table: number;
  subject: Subject;
  column: TableReading["columns"][number];
  onAnswer: OnDecision;
}

/** A column's role and unit as they were read, each a menu. */
export function ColumnHead({ reading, table, subject, column, onAnswer }: HeadProps): ReactNode {
  const say = useSay();
  const { index, text, role, units } = column;
  const { columns, lines } = reading.tables[table];
  const open = reading.decisions.filter(({ status }) => status === "open");
  const isOpen = (topic: string): boolean =>
    open.some((one) => one.topic === topic && one.table === table && one.column === index);
  const nameOf = (one: ColumnRole): string => {
    if (subject !== "networkPoints" || (one !== "y" && one !== "x") || open.some(({ topic }) => topic === "east"))
      return say(ROLE_NAMES[one]);
    return say(frameOf(reading.network?.axes).east.axis === one ? PREVIEW.east : PREVIEW.north, { axis: one });
  };
  const isSplit = columns.some((next) => next.index === index + 1 && next.role === "minutes");
  const hasUnit =
    unitsFor(role).length > 0 &&
    !isSplit &&
    !isOpen("role") &&
    (units.length > 0 || lines.some(({ cells }) => isBare(cells[index] ?? "")));
  const isAngleOpen = isAmong([...ANGULAR, "value"], role) && open.some(({ topic }) => topic === "angles");
  const named = { column: text || index + 1 };
  return (
    <>
      <Menu
        label={say(PREVIEW.role, named)}
        className="role"
        value={isOpen("role") ? undefined : role}
        shown={nameOf(role)}
        options={[...ROLES[subject], ...UNREAD].map((one) => [one, nameOf(one)])}
        onChoose={(chosen) => onAnswer(keyOf("role", table, index), chosen)}
      />
      {hasUnit && (
        <Menu
          label={say(PREVIEW.unit, named)}
          className="unit"
          value={isOpen("unit") || isAngleOpen ? undefined : units.join()}
          shown={units.map((unit) => say(unitWords(unit))).join(", ") || "–"}
          options={unitsFor(role).map((unit) => [unit, say(unitWords(unit))])}
          onChoose={(chosen) => onAnswer(keyOf("unit", table, index), chosen)}
        />
      )}
    </>
  );
}
