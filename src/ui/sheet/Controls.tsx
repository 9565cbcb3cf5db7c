import { lazy, type ReactNode, Suspense, use, useState } from "react";
import { attempt } from "../../core/fault";
import { range } from "../../core/lists";
import { suspectsOf } from "../../core/methods/tests";
import { readAlpha } from "../../core/problem/compile";
import { isGiven } from "../../core/problem/problem";
import type { Control } from "../../sheet/sheet";
import { causeOf, SECTION_NAMES } from "../../text/faults";
import { CONTROLS } from "../../text/page";
import { Button } from "../Button";
import { Choice } from "../Choice";
import { Say, useSay } from "../Say";
import { PracticePartsContext, type Scene, TunerContext } from "./scene";

const Simulation = lazy(() => import("../experiment/Simulation"));

function Iterations({ scene: { study } }: { scene: Scene }): ReactNode {
  const { tune } = use(TunerContext);
  const { model, path, shown } = study.solution;
  const stated = study.brief.problem.iterations;
  const count = isGiven(stated) && stated !== "converge" ? Number(stated) : 1;
  return (
    <>
      <Choice
        label={SECTION_NAMES.iterations}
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
          value={String(shown)}
          options={range(path.length).map((index) => [String(index), index + 1])}
          onChange={(index) => tune({ shown: index })}
        />
      )}
    </>
  );
}

function ScaleBy({ scene: { study } }: { scene: Scene }): ReactNode {
  const { tune } = use(TunerContext);
  const options = (["apriori", "aposteriori"] as const).map((key): [string, ReactNode] => [
    key,
    <Say key={key} it={CONTROLS[key]} />,
  ]);
  return (
    <Choice
      label={SECTION_NAMES.scaleBy}
      value={study.solution.model.scaleBy}
      options={options}
      onChange={(scaleBy) => tune({ scaleBy })}
    />
  );
}

function Alpha({ scene: { study, notation } }: { scene: Scene }): ReactNode {
  const { tuning, tune } = use(TunerContext);
  const text = tuning.alpha ?? String(study.solution.model.alpha).replace(".", notation.decimalMark);
  const read = attempt(() => readAlpha({ alpha: text }));
  return (
    <div className="choice">
      <label>
        <span className="label">
          <Say it={SECTION_NAMES.alpha} />
        </span>{" "}
        <input
          className="short"
          data-field="significance"
          value={text}
          aria-invalid={!read.ok}
          onChange={({ target }) => tune({ alpha: target.value })}
        />
      </label>
      {!read.ok && (
        <p className="fault" role="alert">
          <Say it={causeOf(read.faults[0])} />
        </p>
      )}
    </div>
  );
}

function LeaveOut({ scene: { study, mode } }: { scene: Scene }): ReactNode {
  const { tuning, tune } = use(TunerContext);
  const { worksheet, model } = study.solution;
  const { worst } = suspectsOf(worksheet);
  const leaveOut = (): void => tune({ leftOut: [...study.leftOut, model.observations[worst[0]].name].join("\n") });
  return (
    <div className="buttons">
      {worst.length === 1 && mode === "solution" && (
        <Button label={CONTROLS.leaveOut} className="primary" onClick={leaveOut} />
      )}
      {tuning.leftOut && <Button label={CONTROLS.restore} onClick={() => tune({ leftOut: "" })} />}
    </div>
  );
}

function Conditions({ scene }: { scene: Scene }): ReactNode {
  const OwnConditions = use(PracticePartsContext)?.OwnConditions;
  return OwnConditions && <OwnConditions scene={scene} />;
}

function Coordinates({ scene }: { scene: Scene }): ReactNode {
  const say = useSay();
  return (
    <Button
      label={CONTROLS.downloadCsv}
      onClick={() => void import("../share/downloads").then((module) => module.downloadCoordinates(scene, say))}
    />
  );
}

function Experiment({ scene }: { scene: Scene }): ReactNode {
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
      <Suspense fallback={start}>{isStarted ? <Simulation scene={scene} /> : start}</Suspense>
    </>
  );
}

const CONTROL_VIEWS = {
  iterations: Iterations,
  scaleBy: ScaleBy,
  alpha: Alpha,
  leaveOut: LeaveOut,
  conditions: Conditions,
  coordinates: Coordinates,
  simulation: Experiment,
};

export function ControlView({ scene, control }: { scene: Scene; control: Control }): ReactNode {
  const View = CONTROL_VIEWS[control];
  return <View scene={scene} />;
}
