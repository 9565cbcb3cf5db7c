import { type ReactNode, useId } from "react";
import { holdsValues } from "../../../core/fits/columns";
import { cellText } from "../../../core/fits/rows";
import type { DataColumn } from "../../../core/problem/data-table";
import { areTwoSystems, type ColumnMatch, isMirrored, withColumnAt } from "../../../core/tables/match-columns";
import { axisOf } from "../../../core/tables/vocabulary/coordinates";
import { AXIS_NAMES, TABLE_MODELS } from "../../../text/table-models";
import { useSay } from "../../shared/elements/Say";
import type { TableModel } from "./useTableModel";

interface MatchProps {
  model: TableModel;
  /** The model's observed and exact columns. */
  wanted: DataColumn[];
  match: ColumnMatch;
}

function MatchedColumns({ model, wanted, match }: MatchProps): ReactNode {
  const say = useSay();
  const { data, headers, exchanged } = model;
  const nameOf = (index: number): string => {
    const { text, number } = headers[index];
    const isClear = text && headers.filter((other) => other.text === text).length === 1;
    return isClear ? text : say(TABLE_MODELS.numbered, { number });
  };
  const indices = [...data.columns.keys()].filter((index) => holdsValues(data.columns[index]));
  const unused = indices.filter((index) => !match.includes(index));
  const isTransformation = areTwoSystems(wanted);
  const menu = ({ name }: DataColumn, place: number): ReactNode => {
    // Seven parameters join two geocentric systems, whose axes are not east and north.
    const axis = isTransformation && wanted.length === 4 ? axisOf(name) : undefined;
    return (
      <label key={place}>
        <span>
          <i>{name}</i> {axis && <span className="label">{say(AXIS_NAMES[axis])}</span>}
        </span>
        <select
          aria-label={say(TABLE_MODELS.columnFor, { symbol: name })}
          value={match[place]}
          onChange={({ target }) => model.setMatch(withColumnAt(match, place, Number(target.value)))}
        >
          {indices.map((index) => (
            <option key={index} value={index}>
              {nameOf(index)} ({cellText(data.rows.find((row) => cellText(row[index]))?.[index])} …)
            </option>
          ))}
        </select>
      </label>
    );
  };
  const system = (role: DataColumn["role"]): ReactNode => (
    <fieldset>
      <legend className="label">{say(role === "exact" ? TABLE_MODELS.source : TABLE_MODELS.target)}</legend>
      {wanted.map((column, place) => column.role === role && menu(column, place))}
    </fieldset>
  );
  return (
    <>
      <p>{say(TABLE_MODELS.check)}</p>
      <div className="matched-columns">
        {isTransformation ? system("exact") : wanted.map(menu)}
        {isTransformation && system("observed")}
      </div>
      <div role="status">
        {unused.length > 0 && <p>{say(TABLE_MODELS.unused, { names: unused.map(nameOf) })}</p>}
        {exchanged && (
          <p>{say(TABLE_MODELS.exchanged, { first: nameOf(exchanged[0]), second: nameOf(exchanged[1]) })}</p>
        )}
        {isMirrored(wanted, data, match) && <p className="warning">{say(TABLE_MODELS.mirrored)}</p>}
      </div>
    </>
  );
}

/** The models that a table of data can go into, and which of its columns fills each column of the chosen one. */
export function ModelChoice({ model }: { model: TableModel }): ReactNode {
  const say = useSay();
  const name = useId();
  const { offered, chosen, match, unfilled, empty, lacksTarget } = model;
  if (lacksTarget) return <p className="question warning">{say(TABLE_MODELS.noCommonPoints, { names: empty })}</p>;
  if (unfilled) {
    const names = unfilled.columns.filter(holdsValues).map((column) => column.name);
    return <p className="question warning">{say(TABLE_MODELS.tooFew, { names })}</p>;
  }
  const emptyNote = empty.length > 0 && <p>{say(TABLE_MODELS.empty, { names: empty })}</p>;
  if (offered.length === 0) return emptyNote;
  return (
    <div className="question model-choice">
      {emptyNote}
      <p id={name}>{say(TABLE_MODELS.question)}</p>
      <div className="answers" role="radiogroup" aria-labelledby={name}>
        {[...offered, undefined].map((option, index) => (
          <label key={index}>
            <input
              type="radio"
              name={name}
              checked={option === chosen}
              onChange={() => model.choose(option ? index : -1)}
            />
            {say(option?.title ?? TABLE_MODELS.noModel)}
          </label>
        ))}
      </div>
      {chosen && match && (
        <MatchedColumns model={model} wanted={chosen.parts.table.columns.filter(holdsValues)} match={match} />
      )}
    </div>
  );
}
