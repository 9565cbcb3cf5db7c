import type { ReactNode } from "react";
import type { BegunWork } from "../../../state/begun";
import { placeOfWork } from "../../../state/work-key";
import { BEGUN, standingOfWork } from "../../../text/begun";
import { Link } from "../../shared/elements/Button";
import { Say } from "../../shared/elements/Say";

/** How far an example's latest exercise is, as a link to where it goes on. */
export function ExerciseLink({ id, exercises }: { id: string; exercises: BegunWork[] }): ReactNode {
  const begun = exercises.find(({ key }) => placeOfWork(key).subject === id);
  if (!begun?.route) return null;
  const { progress } = begun;
  return (
    <Link to={begun.route} className={progress?.isSolved ? "begun is-complete" : "begun"}>
      {progress && <progress value={progress.done} max={progress.count} aria-hidden />}
      <Say it={standingOfWork(begun)} />
    </Link>
  );
}

/** The unfinished exercise that was worked on last. */
export function Continue({ exercises }: { exercises: BegunWork[] }): ReactNode {
  const last = exercises.find(({ progress }) => !progress?.isComplete);
  if (!last?.route) return null;
  return (
    <Link to={last.route} className="continue">
      <strong>
        <Say it={BEGUN.resume} params={{ title: last.subject.title }} />
      </strong>
      <Say it={standingOfWork(last)} />
    </Link>
  );
}
