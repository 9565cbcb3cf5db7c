import type { ClipboardEvent, ReactNode } from "react";
import { nameTex } from "../../../core/formula/names";
import { unique } from "../../../core/lists";
import { isAngle } from "../../../core/measure/dimension";
import { raised, unitNamed } from "../../../core/measure/units";
import type { CovarianceBlock, Problem } from "../../../core/problem/problem";
import {
  gridOf,
  newBlock,
  pastedCells,
  withEntry,
  withMembers,
  withPasted,
} from "../../../core/restate/covariance-grid";
import { editProblem } from "../../../state/problems";
import { COVARIANCES } from "../../../text/editor";
import { causeOf } from "../../../text/faults/describe";
import { FIELD_NAMES, SECTION_NAMES } from "../../../text/faults/places";
import { PROBLEM_FAULTS } from "../../../text/faults/problems";
import { Button } from "../../shared/elements/Button";
import { Say, Tex, useSay } from "../../shared/elements/Say";
import { VERBATIM } from "../../shared/form/ValueInput";
import type { PartProps } from "./Settings";
import { unitOfValue } from "./tables";

/** A larger matrix is kept and used, but has too many fields to type into. */
const LARGEST_GRID = 20;
/** With more observations than this, the choice among them is folded. */
const MOST_CHOICES = 12;

export function addCovariances(id: string): void {
  editProblem(id, (latest) => ({ ...latest, covariances: [...(latest.covariances ?? []), newBlock(latest)] }));
}

/** What the entries are in while the unit is left empty. */
function impliedUnit({ observations = [] }: Problem, { of }: CovarianceBlock): string {
  const units = observations.filter(({ name }) => of.includes(name.trim())).map((row) => unitOfValue({ ...row }));
  const squares = units.map((unit) => raised(isAngle(unit.dimension) ? unitNamed("rad") : unit, 2).symbol);
  return unique(squares).filter(Boolean).join(", ");
}

function Matrix({
  id,
  problem,
  faults,
  block,
  index,
}: PartProps & { block: CovarianceBlock; index: number }): ReactNode {
  const say = useSay();
  const { of } = block;
  const change = (edit: (latest: CovarianceBlock) => CovarianceBlock[], field?: string): void =>
    editProblem(
      id,
      (latest) => {
        const blocks = latest.covariances?.flatMap((other, i) => (i === index ? edit(other) : [other]));
        return { ...latest, covariances: blocks?.length ? blocks : undefined };
      },
      field && `covariances ${index} ${field}`,
    );
  const names = unique([...(problem.observations ?? []).map(({ name }) => name.trim()), ...of]).filter(Boolean);
  const toggle = (name: string): void =>
    change((latest) => [
      withMembers(
        latest,
        names.filter((other) => latest.of.includes(other) !== (other === name)),
      ),
    ]);
  const paste = (event: ClipboardEvent, row: number, column: number): void => {
    const text = event.clipboardData.getData("text");
    if (!/[\t\n;]/.test(text.trim()) && !text.includes("[")) return;
    event.preventDefault();
    change((latest) => [
      withPasted(
        latest,
        row,
        column,
        pastedCells(text),
        names.filter((name) => !of.includes(name)),
      ),
    ]);
  };
  const found = faults.find(({ place }) => place.section === "covariances" && place.index === index);
  const isMissing = found?.code === "varianceNeeded";
  return (
    <div className="covariances">
      <details open={names.length <= MOST_CHOICES}>
        <summary hidden={names.length <= MOST_CHOICES}>{say(COVARIANCES.members)}</summary>
        <div className="members" role="group" aria-label={say(COVARIANCES.members)}>
          {names.map((name) => (
            <label key={name}>
              <input type="checkbox" aria-label={name} checked={of.includes(name)} onChange={() => toggle(name)} />
              <Tex tex={nameTex(name)} />
            </label>
          ))}
        </div>
      </details>
      {of.length === 0 && <p className="hint">{say(PROBLEM_FAULTS.noMembers)}</p>}
      {of.length > LARGEST_GRID ? (
        <p className="hint">{say(COVARIANCES.tooLarge, { count: of.length })}</p>
      ) : (
        <div className="grid" style={{ gridTemplateColumns: `auto repeat(${of.length || 1}, minmax(3.6em, 6em))` }}>
          {gridOf(block).map((row, i) => [
            <Tex key="name" tex={nameTex(of[i])} />,
            ...row.map((entry, j) => (
              <input
                key={j}
                {...VERBATIM}
                className={j > i ? "mirrored" : undefined}
                aria-label={say(i === j ? COVARIANCES.variance : COVARIANCES.covariance, {
                  first: of[i],
                  second: of[j],
                })}
                aria-invalid={!isMissing && found?.place.name === `${of[i]}, ${of[j]}`}
                placeholder={i === j ? "σ²" : "0"}
                value={entry}
                onChange={({ target }) => change((latest) => [withEntry(latest, i, j, target.value)], `${i} ${j}`)}
                onFocus={({ target }) => target.select()}
                onPaste={(event) => paste(event, i, j)}
              />
            )),
          ])}
        </div>
      )}
      <div className="buttons">
        <label className="label">
          {say(FIELD_NAMES.unit)}{" "}
          <input
            {...VERBATIM}
            className="short"
            placeholder={impliedUnit(problem, block)}
            aria-invalid={found?.place.field === "unit"}
            value={block.unit ?? ""}
            onChange={({ target }) => change((latest) => [{ ...latest, unit: target.value || undefined }], "unit")}
          />
        </label>
        <span className="hint grow">{!block.unit && say(COVARIANCES.noUnit)}</span>
        <Button label={COVARIANCES.remove} className="quiet" onClick={() => change(() => [])} />
      </div>
      {found && of.length > 0 && (
        <p className={isMissing ? "hint" : "fault"}>
          <Say it={isMissing ? COVARIANCES.hint : causeOf(found)} />
        </p>
      )}
    </div>
  );
}

export function Covariances(part: PartProps): ReactNode {
  const say = useSay();
  return (
    <section className="table" data-table="covariances">
      <div className="panel-head">
        <h2>{say(SECTION_NAMES.covariances)}</h2>
        <Button label={COVARIANCES.another} className="add" onClick={() => addCovariances(part.id)} />
      </div>
      {part.problem.covariances?.map((block, index) => (
        <Matrix key={index} {...part} block={block} index={index} />
      ))}
    </section>
  );
}
