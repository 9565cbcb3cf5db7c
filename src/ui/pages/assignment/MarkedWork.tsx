// What the second link and the end of a mock exam show. No other page of an assignment loads this file.
import { type ReactNode, useMemo } from "react";
import { type Assignment, pointsOfAssignment, roundedPoints } from "../../../core/assignments/assignment";
import type { HandedExercise } from "../../../core/assignments/hand-in";
import { sum } from "../../../core/lists";
import { shareOfPart } from "../../../core/marks/credit";
import { USUAL_POINTS } from "../../../core/problem/exercise";
import { markExercise } from "../../../sheet/marks/mark-exercise";
import { buildSheet } from "../../../sheet/outlines/build";
import { printedSteps } from "../../../sheet/sheet";
import type { SolvedTask } from "../../../sheet/task";
import { useHandedAnswers } from "../../../state/received";
import { useNotation } from "../../../state/settings";
import { WORKING } from "../../../text/assignments/work";
import { MarkedAnswers } from "../../features/answers/AnswersView";
import { openAsStudent } from "../../features/received/open-file";
import { FileButton } from "../../shared/elements/FileButton";
import { Say } from "../../shared/elements/Say";
import { Fold } from "../../shared/sheet/Fold";
import { Blocks } from "../../shared/sheet/SheetView";

interface Whose {
  assignment: Assignment;
  studentNumber: string;
}

function earnedByPart({ assignment, studentNumber }: Whose, index: number, typed: HandedExercise): number[] {
  const { parts } = markExercise(assignment, index, studentNumber, typed);
  return (assignment.exercises[index].problem.exercise?.parts ?? []).map(({ points = USUAL_POINTS }, part) =>
    roundedPoints(points * shareOfPart(parts[part], assignment.followShare)),
  );
}

export function MarkedTotal({ assignment, studentNumber }: Whose): ReactNode {
  const exercises = useHandedAnswers(assignment, studentNumber);
  const earned = useMemo(
    () =>
      roundedPoints(
        sum(exercises.flatMap((typed, index) => earnedByPart({ assignment, studentNumber }, index, typed))),
      ),
    [assignment, studentNumber, exercises],
  );
  return (
    <div className="total">
      <p>
        <Say it={WORKING.total} params={{ earned, points: pointsOfAssignment(assignment) }} />
      </p>
      {!assignment.isMockExam && (
        <>
          <p className="hint">
            <Say it={WORKING.totalMayDiffer} />
          </p>
          <FileButton label={WORKING.openHandIn} onFiles={([file]) => openAsStudent(file)} />
        </>
      )}
    </div>
  );
}

function WorkedSolution({ solved }: { solved: SolvedTask }): ReactNode {
  const notation = useNotation();
  const sheet = useMemo(() => buildSheet(solved, notation), [solved, notation]);
  return printedSteps(sheet, false).map(({ number, title, blocks }) => (
    <section key={number} className="step" data-step={number}>
      <h3>
        <Say it={title} />
      </h3>
      <Blocks sheet={sheet} blocks={blocks} />
    </section>
  ));
}

export default function MarkedWork({
  assignment,
  studentNumber,
  index,
  solved,
}: Whose & { index: number; solved: SolvedTask }): ReactNode {
  const typed = useHandedAnswers(assignment, studentNumber)[index];
  const earned = useMemo(
    () => earnedByPart({ assignment, studentNumber }, index, typed),
    [assignment, studentNumber, index, typed],
  );
  return (
    <>
      <MarkedAnswers {...{ solved, typed, earned }} />
      <div className="steps worked-solution">
        <Fold
          summary={
            <strong>
              <Say it={WORKING.solution} />
            </strong>
          }
        >
          <WorkedSolution solved={solved} />
        </Fold>
      </div>
    </>
  );
}
