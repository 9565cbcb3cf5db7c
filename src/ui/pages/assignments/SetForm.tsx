import { type ReactNode, useState } from "react";
import { type Assignment, FEEDBACK_LEVELS, type FeedbackLevel } from "../../../core/assignments/assignment";
import { LIMITS } from "../../../core/limits";
import { unique } from "../../../core/lists";
import { editAssignment, type SetAssignment, setGivenOut } from "../../../state/assignments";
import { SETTING } from "../../../text/assignments/set";
import { Button, Link } from "../../shared/elements/Button";
import { Checkbox } from "../../shared/elements/Checkbox";
import { Choice } from "../../shared/elements/Choice";
import { useSay } from "../../shared/elements/Say";
import { ExerciseList } from "./ExerciseList";
import { ExercisePicker } from "./ExercisePicker";

const FOLLOW_SHARES = [0, 0.25, 0.5, 0.75, 1];
const ABOUT_FEEDBACK = { full: SETTING.aboutFull, rightOrWrong: SETTING.aboutRightOrWrong, none: SETTING.aboutNone };

export function SetForm({
  id,
  record: { assignment, isGivenOut = false },
}: {
  id: string;
  record: SetAssignment;
}): ReactNode {
  const { title, due = "", instructions = "", exercises, feedback, followShare } = assignment;
  const say = useSay();
  const [isPicking, setPicking] = useState(false);
  const change = (fields: Partial<Assignment>): void => editAssignment(id, () => fields);
  return (
    <>
      <div className="fields">
        <label className="stacked">
          {say(SETTING.title)}
          <input value={title} maxLength={200} onChange={({ target }) => change({ title: target.value })} />
        </label>
        <label className="stacked">
          {say(SETTING.due)}
          <input
            type="date"
            max="9999-12-31"
            value={due}
            onChange={({ target }) => change({ due: target.value || undefined })}
          />
        </label>
      </div>
      <label className="stacked">
        {say(SETTING.instructions)}
        <textarea
          rows={2}
          value={instructions}
          onChange={({ target }) => change({ instructions: target.value || undefined })}
        />
      </label>
      <section>
        <h2>{say(SETTING.exercises)}</h2>
        <ExerciseList id={id} exercises={exercises} isLocked={isGivenOut} />
        {isGivenOut ? (
          <p className="banner">
            {say(SETTING.givenOut)}{" "}
            <Button label={SETTING.unlock} className="quiet" onClick={() => setGivenOut(id, false)} />
          </p>
        ) : (
          <Button
            label={SETTING.add}
            className={exercises.length === 0 ? "primary" : "add"}
            disabled={exercises.length >= LIMITS.assignedExercises}
            onClick={() => setPicking(true)}
          />
        )}
        {isPicking && (
          <ExercisePicker
            onAdd={(added) =>
              editAssignment(id, (current) => ({
                exercises: [...current.exercises, added].slice(0, LIMITS.assignedExercises),
              }))
            }
            onClose={() => setPicking(false)}
          />
        )}
      </section>
      <section>
        <h2>{say(SETTING.whileWorking)}</h2>
        <Choice
          label={SETTING.feedback}
          value={feedback}
          options={FEEDBACK_LEVELS.map((level) => [level, say(SETTING[level])])}
          onChange={(level) => change({ feedback: level as FeedbackLevel })}
        />
        <p className="hint">{say(ABOUT_FEEDBACK[feedback])}</p>
        <Checkbox label={SETTING.hints} isChecked={assignment.hints} onChange={(hints) => change({ hints })} />
        <Checkbox
          label={SETTING.calculator}
          isChecked={assignment.calculator}
          onChange={(calculator) => change({ calculator })}
        />
      </section>
      <section>
        <h2>{say(SETTING.marking)}</h2>
        <Choice
          label={SETTING.followShare}
          value={String(followShare)}
          options={unique([...FOLLOW_SHARES, followShare]).map((share) => [
            String(share),
            say(SETTING.percent, { share: Math.round(100 * share) }),
          ])}
          onChange={(share) => change({ followShare: Number(share) })}
        />
      </section>
      {exercises.length > 0 && (
        <div className="buttons onward">
          <Link to={{ params: { tab: "give" } }} className="button" onClick={() => scrollTo(0, 0)}>
            {say(SETTING.next)}
          </Link>
        </div>
      )}
    </>
  );
}
