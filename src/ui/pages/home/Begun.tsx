import type { ReactNode } from "react";
import type { Listing } from "../../../examples/listings.precomputed";
import { byRecency, lastBegun, type StartedExercise } from "../../../state/progress";
import type { RouteChange } from "../../../state/route";
import { BEGUN } from "../../../text/begun";
import { type Phrase, phrase } from "../../../text/message";
import { Link } from "../../shared/elements/Button";
import { Say } from "../../shared/elements/Say";

function isComplete({ progress }: StartedExercise): boolean {
  return progress !== undefined && progress.step === undefined;
}

function routeTo({ page, variant, method, progress }: StartedExercise, { methods }: Listing): RouteChange {
  const params = { variant, method: method === methods[0] ? undefined : method, step: progress?.step?.toString() };
  return { page, view: "practice", params };
}

function standingOf(begun: StartedExercise): Phrase {
  const { progress, answers } = begun;
  if (!progress) return phrase(BEGUN.answered, { answers });
  return phrase(isComplete(begun) ? BEGUN.complete : BEGUN.partly, { ...progress });
}

/** How far an example's exercise is, as a link to where it goes on. */
export function ExerciseLink({ example }: { example: Listing }): ReactNode {
  const begun = lastBegun(example.id);
  if (!begun) return null;
  const { progress } = begun;
  return (
    <Link to={routeTo(begun, example)} className={isComplete(begun) ? "begun is-complete" : "begun"}>
      {progress && <progress value={progress.done} max={progress.count} aria-hidden />}
      <Say it={standingOf(begun)} />
    </Link>
  );
}

/** The unfinished exercise that was worked on last. */
export function Continue({ examples }: { examples: Listing[] }): ReactNode {
  const [last] = examples
    .flatMap(({ id }) => lastBegun(id) ?? [])
    .filter((begun) => !isComplete(begun))
    .sort(byRecency);
  const example = examples.find(({ id }) => id === last?.page);
  if (!example) return null;
  return (
    <Link to={routeTo(last, example)} className="continue">
      <strong>
        <Say it={BEGUN.resume} params={{ title: phrase(example.title) }} />
      </strong>
      <Say it={standingOf(last)} />
    </Link>
  );
}
