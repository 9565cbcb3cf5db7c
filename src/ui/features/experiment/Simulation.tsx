import { type ReactNode, useMemo, useState } from "react";
import { plainTex } from "../../../core/formula/plain";
import { magnitudeOf, type Printed, printNumber, withUnit } from "../../../core/measure/print";
import { sampleDeviation, type Simulation as Runs } from "../../../core/methods/simulate";
import type { Variable } from "../../../core/problem/model";
import { entry } from "../../../core/worksheet/quantity";
import { cloudChart, deviationUnit, histogramChart, shareInside } from "../../../sheet/drawing/scatter";
import type { Sheet } from "../../../sheet/sheet";
import { useJob } from "../../../state/background";
import { EXPERIMENT } from "../../../text/lecture";
import { mathPhrase, phrase } from "../../../text/message";
import { APP } from "../../../text/page";
import { ADJUSTMENT } from "../../../text/steps/adjustment";
import { Button } from "../../shared/elements/Button";
import { Faults } from "../../shared/elements/Faults";
import { useSay } from "../../shared/elements/Say";
import { DrawingView } from "../../shared/figure/DrawingView";
import { Grid } from "../../shared/sheet/Tables";

const RUNS = 2000;

interface Series extends Variable {
  values: Float64Array;
  propagated: number;
}

/** What can be plotted: each point as a cloud, then each other result or unknown as a histogram. */
function plotsOf({ solution }: Sheet, runs: Runs): { tex: string; series: Series[]; point?: number }[] {
  const { model, worksheet } = solution;
  const series = (source: "unknowns" | "results", row: number): Series => ({
    ...model[source][row],
    values: runs[source][row],
    propagated: worksheet.value(
      model.target ? entry("stdCheck") : entry(source === "unknowns" ? "stdDelta" : "stdY", row),
    ),
  });
  const isPlotted = (source: string, row: number): boolean =>
    model.target
      ? row === model.target.result
      : !model.points.some((point) => point.source === source && (point.y === row || point.x === row));
  return [
    ...model.points
      .map(({ tex, source, y, x }, point) => ({ tex, point, series: [series(source, y), series(source, x)] }))
      .reverse(),
    ...(["results", "unknowns"] as const).flatMap((source) =>
      model[source].flatMap(({ tex }, row) => (isPlotted(source, row) ? [{ tex, series: [series(source, row)] }] : [])),
    ),
  ];
}

function Scatter({ sheet, runs }: { sheet: Sheet; runs: Runs }): ReactNode {
  const say = useSay();
  const { notation } = sheet;
  const [chosen, setChosen] = useState(0);
  const plots = plotsOf(sheet, runs);
  const { series, point } = plots[chosen] ?? plots[0];
  const [first, second] = series;
  const unit = deviationUnit(first.dimension, notation);
  const [a, b, theta] = (["ellipseA", "ellipseB", "ellipseTheta"] as const).map((id) =>
    second ? sheet.solution.worksheet.value(entry(id, point)) || 0 : 0,
  );
  const drawing = second
    ? cloudChart(first.values, second.values, { a, b, theta }, unit, notation)
    : histogramChart(first.values, first.propagated, unit, notation);
  const caption = second
    ? say(EXPERIMENT.cloud, {
        share: Math.round(1000 * shareInside(first.values, second.values, { a, b, theta })) / 10,
      })
    : say(EXPERIMENT.histogram);
  const rows = series.map(({ tex, values, propagated }) => {
    const print = (value: number): Printed =>
      withUnit(
        printNumber(value / unit.factor, Math.max(0, 2 - magnitudeOf(propagated / unit.factor)), notation),
        unit,
      );
    return [mathPhrase(`\\sigma_{${tex}}`), print(sampleDeviation(values)), print(propagated)];
  });
  return (
    <div className="scatter">
      <figure>
        <DrawingView drawing={drawing} description={caption} />
        <figcaption>{caption}</figcaption>
      </figure>
      <div>
        {plots.length > 1 && (
          <label className="label">
            {say(EXPERIMENT.show)}{" "}
            <select value={chosen} onChange={({ target }) => setChosen(Number(target.value))}>
              {plots.map(({ tex }, index) => (
                <option key={index} value={index}>
                  {plainTex(tex).replaceAll("_", "")}
                </option>
              ))}
            </select>
          </label>
        )}
        <Grid
          sheet={sheet}
          block={{
            kind: "grid",
            head: [ADJUSTMENT.quantity, EXPERIMENT.simulated, EXPERIMENT.propagated].map((message) => phrase(message)),
            rows,
          }}
        />
        {runs.failed > 0 && <p className="warning">{say(EXPERIMENT.failed, { count: runs.failed })}</p>}
      </div>
    </div>
  );
}

/** It runs at once, and again whenever the numbers change. */
export default function Simulation({ sheet }: { sheet: Sheet }): ReactNode {
  const say = useSay();
  const { model, path, iterationIndex } = sheet.solution;
  const [round, setRound] = useState(1);
  const input = useMemo(
    () => (round > 0 ? { model, path, iterationIndex, runs: RUNS, seed: String(round) } : undefined),
    [model, path, iterationIndex, round],
  );
  const { outcome, progress } = useJob("simulate", input);
  const [last, setLast] = useState<{ sheet: Sheet; runs: Runs }>();
  if (outcome?.ok && (last?.runs !== outcome.value || last.sheet !== sheet)) setLast({ sheet, runs: outcome.value });
  const isRunning = input && !outcome;
  return (
    <>
      <div className="buttons">
        <Button
          label={isRunning ? APP.cancel : EXPERIMENT.again}
          className="primary"
          autoFocus
          onClick={() => setRound(isRunning ? 0 : round + 1)}
        />
        {isRunning && <progress aria-label={say(EXPERIMENT.running)} max={RUNS} value={progress} />}
      </div>
      {outcome && !outcome.ok && <Faults faults={outcome.faults} />}
      {last && round > 0 && <Scatter sheet={last.sheet} runs={last.runs} />}
    </>
  );
}
