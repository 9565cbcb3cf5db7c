import { lazy, type ReactNode, Suspense, use, useState } from "react";
import { attempt } from "../../../core/fault";
import { range } from "../../../core/lists";
import { failByChance, suspectsOf } from "../../../core/methods/tests";
import { readAlpha, readPower } from "../../../core/problem/compile";
import { isGiven } from "../../../core/problem/problem";
import type { Control } from "../../../sheet/block";
import type { Sheet } from "../../../sheet/sheet";
import { CONTROLS } from "../../../text/page";
import { SETTING_NAMES } from "../../../text/setting-names";
import { Button } from "../../shared/elements/Button";
import { Choice } from "../../shared/elements/Choice";
import { FaultText } from "../../shared/elements/FaultText";
import { Say, useSay } from "../../shared/elements/Say";
import { ChoiceContext, PracticePartsContext, TunerContext } from "../../shared/sheet/contexts";

const Simulation = lazy(() => import("../experiment/Simulation"));
const PointTools = lazy(() => import("./PointTools"));

function Iterations({ sheet }: { sheet: Sheet }): ReactNode {
  const { tune } = use(TunerContext);
  const { model, path, iterationIndex } = sheet.solution;
  const stated = sheet.task.problem.iterations;
  const count = isGiven(stated) && stated !== "converge" ? Number(stated) : 1;
  return (
    <>
      <Choice
        label={SETTING_NAMES.iterations}
        value={String(model.iterations)}
        options={[
          [String(count), <Say key="count" it={count === 1 ? CONTROLS.once : CONTROLS.count} params={{ count }} />],
          ["converge", <Say key="converge" it={CONTROLS.converge} />],
        ]}
        onChange={(iterations) => tune({ iterations, shown: "" })}
      />
      {path.length > 1 && (
        <Choice
          label={CONTROLS.shown}
          value={String(iterationIndex)}
          options={range(path.length).map((index) => [String(index), index + 1])}
          onChange={(index) => tune({ shown: index })}
        />
      )}
    </>
  );
}

function ScaleBy({ sheet }: { sheet: Sheet }): ReactNode {
  const { tune } = use(TunerContext);
  const options = (["apriori", "aposteriori"] as const).map((key): [string, ReactNode] => [
    key,
    <Say key={key} it={CONTROLS[key]} />,
  ]);
  return (
    <Choice
      label={SETTING_NAMES.scaleBy}
      value={sheet.solution.model.scaleBy}
      options={options}
      onChange={(scaleBy) => tune({ scaleBy })}
    />
  );
}

const PROBABILITIES = { alpha: { field: "significance", read: readAlpha }, power: { field: "power", read: readPower } };

function Probability({ sheet, name }: { sheet: Sheet; name: keyof typeof PROBABILITIES }): ReactNode {
  const { tuning, tune } = use(TunerContext);
  const text = tuning[name] ?? String(sheet.solution.model[name]).replace(".", sheet.notation.decimalMark);
  const read = attempt(() => PROBABILITIES[name].read({ [name]: text }));
  return (
    <div className="choice">
      <label>
        <span className="label">
          <Say it={SETTING_NAMES[name]} />
        </span>{" "}
        <input
          className="short"
          data-field={PROBABILITIES[name].field}
          value={text}
          aria-invalid={!read.ok}
          onChange={({ target }) => tune({ [name]: target.value })}
        />
      </label>
      {!read.ok && (
        <p className="fault" role="alert">
          <FaultText fault={read.faults[0]} isCauseOnly />
        </p>
      )}
    </div>
  );
}

function LeaveOut({ sheet }: { sheet: Sheet }): ReactNode {
  const { tune } = use(TunerContext);
  const { worksheet, model } = sheet.solution;
  const { worst } = suspectsOf(worksheet);
  const leaveOut = (): void => tune({ leftOut: [...sheet.leftOut, model.observations[worst[0]].name].join("\n") });
  return (
    <div className="buttons">
      {worst.length === 1 && sheet.mode === "solution" && (
        <Button
          label={CONTROLS.leaveOut}
          className={failByChance(worksheet) ? undefined : "primary"}
          onClick={leaveOut}
        />
      )}
      {sheet.leftOut.length > 0 && <Button label={CONTROLS.restore} onClick={() => tune({ leftOut: "" })} />}
    </div>
  );
}

function Conditions(): ReactNode {
  const View = use(PracticePartsContext)?.Conditions;
  return View && <View />;
}

function Coordinates({ sheet }: { sheet: Sheet }): ReactNode {
  const say = useSay();
  return (
    <Button
      label={CONTROLS.downloadCsv}
      onClick={() => void import("../share/downloads").then((module) => module.downloadCoordinates(sheet, say))}
    />
  );
}

function Points({ sheet }: { sheet: Sheet }): ReactNode {
  return (
    <Suspense>
      <PointTools sheet={sheet}>
        <Coordinates sheet={sheet} />
      </PointTools>
    </Suspense>
  );
}

function Experiment({ sheet }: { sheet: Sheet }): ReactNode {
  const [isStarted, setStarted] = useState(false);
  const start = (
    <div className="buttons">
      <Button label={CONTROLS.simulate} className="primary" onClick={() => setStarted(true)} />
    </div>
  );
  return (
    <>
      <p>
        <Say it={CONTROLS.experiment} />
      </p>
      <Suspense fallback={start}>{isStarted ? <Simulation sheet={sheet} /> : start}</Suspense>
    </>
  );
}

function ExampleChoice(): ReactNode {
  return use(ChoiceContext);
}

const CONTROL_VIEWS = {
  choice: ExampleChoice,
  iterations: Iterations,
  scaleBy: ScaleBy,
  alpha: ({ sheet }: { sheet: Sheet }): ReactNode => <Probability sheet={sheet} name="alpha" />,
  power: ({ sheet }: { sheet: Sheet }): ReactNode => <Probability sheet={sheet} name="power" />,
  leaveOut: LeaveOut,
  conditions: Conditions,
  coordinates: Coordinates,
  points: Points,
  simulation: Experiment,
};

export function ControlView({ sheet, control }: { sheet: Sheet; control: Control }): ReactNode {
  const View = CONTROL_VIEWS[control];
  return <View sheet={sheet} />;
}
