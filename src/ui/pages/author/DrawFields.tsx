import { type ReactNode, useEffect, useState } from "react";
import { type DrawnPrecision, type ExerciseDraws, USUAL_BLUNDER } from "../../../core/problem/exercise";
import { isAdjustment } from "../../../core/problem/methods";
import type { Problem } from "../../../core/problem/problem";
import { useJob } from "../../../state/background";
import { editProblem } from "../../../state/problems";
import { AUTHOR_DRAWS as TEXT } from "../../../text/author";
import { SECTION_NAMES } from "../../../text/faults/places";
import { Button } from "../../shared/elements/Button";
import { Faults } from "../../shared/elements/Faults";
import { useSay } from "../../shared/elements/Say";
import { RANGES, withExercise } from "../editor/exercise-tables";
import { Setting } from "../editor/Setting";
import { trimmed } from "../editor/table-rows";
import { faultsAt, useAuthoring } from "./edit";
import { ListInput, NumberInput } from "./fields";
import { ExerciseTable, Hint } from "./Section";

function useDraws(): [ExerciseDraws, (change: Partial<ExerciseDraws>, field?: string) => void] {
  const { problem, edit } = useAuthoring();
  return [
    problem.exercise?.draws ?? {},
    (change, field) =>
      edit((latest) => withExercise(latest, { draws: { ...latest.exercise?.draws, ...change } }), field),
  ];
}

function Precisions(): ReactNode {
  const say = useSay();
  const { faults } = useAuthoring();
  const [{ precisions = [] }, setDraws] = useDraws();
  const setRows = (rows: DrawnPrecision[], field?: string): void =>
    setDraws({ precisions: rows.length > 0 ? rows : undefined }, field);
  return (
    <section className="table">
      <div className="panel-head">
        <h2>{say(SECTION_NAMES.drawnPrecisions)}</h2>
        <Button
          label={TEXT.addChoice}
          className="add"
          onClick={() => setRows([...precisions, { of: [], choices: [] }])}
        />
      </div>
      {precisions.map((row, index) => {
        const number = { number: index + 1 };
        const set = (change: Partial<DrawnPrecision>): void =>
          setRows(precisions.with(index, { ...row, ...change }), `precision ${index} ${Object.keys(change).join()}`);
        return (
          <div key={index}>
            <div className="field-row">
              <label className="stacked">
                {say(TEXT.names)}
                <ListInput
                  aria-label={say(TEXT.namesOf, number)}
                  placeholder="a, b"
                  items={row.of}
                  onItems={(of) => set({ of })}
                />
              </label>
              <label className="stacked is-wide">
                {say(TEXT.choices)}
                <ListInput
                  aria-label={say(TEXT.choicesOf, number)}
                  placeholder="2 cm; 5 cm"
                  areValues
                  items={row.choices}
                  onItems={(choices) => set({ choices })}
                />
              </label>
              <Button
                label={TEXT.removeChoice}
                params={number}
                icon="×"
                onClick={() => setRows(precisions.toSpliced(index, 1))}
              />
            </div>
            {row.of.length > 1 && (
              <label className="tick">
                <input
                  type="checkbox"
                  checked={row.each === true}
                  onChange={({ target }) => set({ each: target.checked || undefined })}
                />
                {say(TEXT.each)}
              </label>
            )}
            <Faults faults={faultsAt(faults, "drawnPrecisions", index)} />
          </div>
        );
      })}
    </section>
  );
}

function Blunder(): ReactNode {
  const say = useSay();
  const { model, faults } = useAuthoring();
  const [{ blunder }, setDraws] = useDraws();
  const usual = { of: model.observations.map(({ name }) => name), ...USUAL_BLUNDER };
  return (
    <>
      <label className="tick">
        <input
          type="checkbox"
          checked={blunder !== undefined}
          onChange={() => setDraws({ blunder: blunder ? undefined : usual })}
        />
        {say(TEXT.addBlunder)}
      </label>
      {blunder && (
        <div className="field-row">
          <label className="stacked is-wide">
            {say(TEXT.blunderIn)}
            <ListInput items={blunder.of} onItems={(of) => setDraws({ blunder: { ...blunder, of } }, "blunder")} />
          </label>
          {(["from", "to"] as const).map((end) => (
            <label key={end} className="stacked">
              {say(end === "from" ? TEXT.blunderFrom : TEXT.blunderTo)}
              <NumberInput
                number={blunder[end]}
                onNumber={(number) => setDraws({ blunder: { ...blunder, [end]: number } }, `blunder ${end}`)}
              />
            </label>
          ))}
        </div>
      )}
      <Faults faults={faultsAt(faults, "blunder")} />
    </>
  );
}

/** Offers ranges, which a worker finds by trying them. */
function NoDraws(): ReactNode {
  const say = useSay();
  const { id, problem } = useAuthoring();
  const [, setDraws] = useDraws();
  const [asked, setAsked] = useState<Problem>();
  const { outcome } = useJob("suggestDraws", asked);
  useEffect(() => {
    if (outcome?.ok) editProblem(id, (latest) => withExercise(latest, { draws: outcome.value }));
  }, [id, outcome]);
  const isBusy = asked !== undefined && !outcome;
  return (
    <>
      <Hint it={TEXT.without} />
      <div className="buttons">
        <Button
          label={TEXT.suggest}
          disabled={isBusy}
          onClick={() => setAsked({ ...trimmed(problem), exercise: undefined })}
        />
        <Button label={TEXT.ownRanges} className="quiet" onClick={() => setDraws({})} />
        <span className="label" role="status">
          {isBusy && say(TEXT.suggesting)}
        </span>
      </div>
      {outcome?.ok === false && <Faults faults={outcome.faults} />}
    </>
  );
}

export function DrawFields(): ReactNode {
  const { problem, model, faults, edit } = useAuthoring();
  const [{ noise }, setDraws] = useDraws();
  if (!problem.exercise?.draws) return <NoDraws />;
  const isAdjusted = isAdjustment(model.method);
  return (
    <>
      <Hint it={TEXT.hint} />
      <ExerciseTable table={RANGES} isNeeded />
      <Precisions />
      {isAdjusted && model.stochastic.kind !== "sigma" && (
        <Setting
          label={TEXT.noise}
          value={noise}
          fault={faultsAt(faults, "noise")[0]}
          onChange={(text) => setDraws({ noise: text }, "noise")}
        />
      )}
      {isAdjusted && <Blunder />}
      <Button
        label={TEXT.remove}
        className="quiet"
        onClick={() => edit((latest) => withExercise(latest, { draws: undefined }))}
      />
    </>
  );
}
