import { type ReactNode, useState } from "react";
import { type Fault, Refusal } from "../../../core/fault";
import type { ExerciseFigure } from "../../../core/problem/exercise";
import { AUTHOR_FIGURE as TEXT } from "../../../text/author";
import { Button } from "../../shared/elements/Button";
import { Faults } from "../../shared/elements/Faults";
import { FileButton } from "../../shared/elements/FileButton";
import { useSay } from "../../shared/elements/Say";
import {
  FIGURE_ANGLES,
  FIGURE_CIRCLES,
  FIGURE_LINES,
  FIGURE_POINTS,
  withExercise,
  withFigure,
} from "../editor/exercise-tables";
import { faultsAt, useAuthoring } from "./edit";
import { ListInput, WordingField } from "./fields";
import { scaledPicture } from "./picture";
import { ExerciseTable, Hint } from "./Section";

/** A line to type over, so that a new figure shows at once how its tables are used. */
function firstFigure(length: string | undefined): ExerciseFigure {
  return {
    points: [
      { name: "A", y: "0", x: "0" },
      { name: "B", y: length ?? "100", x: "0" },
    ],
    lines: [{ from: "A", to: "B", ...(length && { label: length }) }],
  };
}

function Areas({ figure: { areas = [], points } }: { figure: ExerciseFigure }): ReactNode {
  const say = useSay();
  const { edit, faults } = useAuthoring();
  const setAreas = (changed: string[][], field?: string): void =>
    edit((latest) => withFigure(latest, { areas: changed.length > 0 ? changed : undefined }), field);
  return (
    <>
      {areas.map((corners, index) => (
        <div key={index}>
          <div className="field-row">
            <label className="stacked">
              {say(TEXT.area, { number: index + 1 })}
              <ListInput items={corners} onItems={(items) => setAreas(areas.with(index, items), `area ${index}`)} />
            </label>
            <Button
              label={TEXT.removeArea}
              params={{ number: index + 1 }}
              icon="×"
              onClick={() => setAreas(areas.toSpliced(index, 1))}
            />
          </div>
          <Faults faults={faultsAt(faults, "figureAreas", index)} />
        </div>
      ))}
      <Button
        label={TEXT.addArea}
        className="add"
        onClick={() => setAreas([...areas, points.map(({ name }) => name).filter(Boolean)])}
      />
    </>
  );
}

function Drawing({ figure }: { figure: ExerciseFigure }): ReactNode {
  const say = useSay();
  const { edit } = useAuthoring();
  const [hasMore] = useState(Boolean(figure.areas?.length || figure.circles?.length));
  return (
    <>
      <Hint it={TEXT.hint} />
      <ExerciseTable table={FIGURE_POINTS} isNeeded />
      <ExerciseTable table={FIGURE_LINES} />
      <ExerciseTable table={FIGURE_ANGLES} />
      <Hint it={TEXT.linesHint} />
      {(figure.angles?.length ?? 0) > 1 && <Hint it={TEXT.arcHint} />}
      <details open={hasMore}>
        <summary>{say(TEXT.more)}</summary>
        <Areas figure={figure} />
        <ExerciseTable table={FIGURE_CIRCLES} />
        <label className="tick">
          <input
            type="checkbox"
            checked={figure.sketch === true}
            onChange={({ target }) => edit((latest) => withFigure(latest, { sketch: target.checked || undefined }))}
          />
          {say(TEXT.sketch)}
        </label>
        <WordingField
          label={say(TEXT.description)}
          wording={figure.description}
          isPlain
          onChange={(description) => edit((latest) => withFigure(latest, { description }), "figure description")}
        />
      </details>
    </>
  );
}

export function FigureFields(): ReactNode {
  const say = useSay();
  const { problem, model, faults, edit } = useAuthoring();
  const { figure, picture } = problem.exercise ?? {};
  const [unread, setUnread] = useState<Fault[]>([]);
  const choose = async (file: File): Promise<void> => {
    try {
      const data = await scaledPicture(file);
      edit((latest) => withExercise(latest, { picture: { ...latest.exercise?.picture, data } }));
      setUnread([]);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      setUnread(error.faults);
    }
  };
  const length = model.observations.find(({ dimension, value }) => dimension?.length === 1 && value > 0)?.name;
  return (
    <>
      {figure && <Drawing figure={figure} />}
      <div className="buttons">
        <Button
          label={figure ? TEXT.remove : TEXT.draw}
          className={figure && "quiet"}
          onClick={() => edit((latest) => withExercise(latest, { figure: figure ? undefined : firstFigure(length) }))}
        />
        <FileButton
          label={TEXT.choosePicture}
          accept="image/png,image/jpeg"
          className={figure || picture ? "button quiet" : "button"}
          onFiles={([file]) => choose(file)}
        />
        {picture && (
          <Button
            label={TEXT.removePicture}
            className="quiet"
            onClick={() => edit((latest) => withExercise(latest, { picture: undefined }))}
          />
        )}
      </div>
      <Faults faults={[...unread, ...faultsAt(faults, "picture")]} />
      {picture && (
        <>
          <p className="hint">{say(TEXT.pictureKept, { size: Math.ceil(picture.data.length / 1000) })}</p>
          <WordingField
            label={say(TEXT.pictureDescription)}
            wording={picture.description}
            isPlain
            onChange={(description) =>
              edit((latest) => withExercise(latest, { picture: { ...picture, description } }), "picture description")
            }
          />
        </>
      )}
    </>
  );
}
