import "../../styles/learning.css";
import type { ReactNode } from "react";
import { OFFERED } from "../../../bank/offered";
import { exercisePage } from "../../../bank/pages";
import { practiseNext } from "../../../core/learning/next";
import { freshVariant, useWorkedExercises } from "../../../state/tries";
import { BANK_PAGE } from "../../../text/bank";
import { describeReason, NEXT } from "../../../text/learning";
import { Link } from "../../shared/elements/Button";
import { Say, useSay } from "../../shared/elements/Say";

/** One exercise or drill with numbers that the student has not had, and the reason for it. */
export function PractiseNext({ heading: Heading = "h2" }: { heading?: "h2" | "h3" }): ReactNode {
  const say = useSay();
  const { exercise, reason } = practiseNext(OFFERED, useWorkedExercises());
  const { id, title, level } = exercise;
  return (
    <section className="practise-next no-print" aria-label={say(NEXT.title)}>
      <Heading>{say(NEXT.title)}</Heading>
      <p className="offer">
        <Link to={{ page: exercisePage(id), view: "practice", params: { variant: freshVariant(id) } }}>
          {say(title)}
        </Link>{" "}
        <small>
          {say(BANK_PAGE[`level${level}`])}, {say(NEXT.freshNumbers)}
        </small>
      </p>
      <p>
        <Say it={describeReason(reason)} />
      </p>
    </section>
  );
}
