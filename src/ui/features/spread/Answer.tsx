import type { ReactNode } from "react";
import { plainTex } from "../../../core/formula/plain";
import { doubtOf } from "../../../sheet/converged-answer";
import type { AnswerLine, Sheet } from "../../../sheet/sheet";
import { FORM } from "../../../text/page";
import { CONVERGENCE } from "../../../text/steps/convergence";
import { TASK } from "../../../text/steps/task";
import { Button } from "../../shared/elements/Button";
import { FaultText } from "../../shared/elements/FaultText";
import { Say, useSay } from "../../shared/elements/Say";
import { Numeral } from "../../shared/sheet/Numeral";
import { Offers } from "./Offers";
import { usePin } from "./pin";
import { Unconverged } from "./Unconverged";

function valueOf({ value, deviation }: AnswerLine, form: "text" | "tex"): string {
  return deviation ? `${value[form]} ${form === "tex" ? "\\pm" : "±"} ${deviation[form]}` : value[form];
}

/** The answer that stays in view, with a pinned earlier one to compare. */
export function Answer({ sheet }: { sheet: Sheet }): ReactNode {
  const { answer, answerIsPart, answerBasis, answerCaution, answerOffers = [], figure, point } = sheet;
  const answerDoubt = doubtOf(sheet);
  const say = useSay();
  const { pinned } = usePin();
  return (
    <section className={answerOffers.length > 0 ? "answer has-offers" : "answer"} aria-label={say(TASK.answer)}>
      <div className="panel-head">
        <h2>{say(TASK.answer)}</h2>
        <Button
          label={pinned ? FORM.unpin : FORM.pin}
          className="quiet no-print"
          onClick={() => usePin.setState({ pinned: pinned ? undefined : { answer, figure } })}
        />
      </div>
      {point && (
        <p className="point">
          <Say it={point} />
        </p>
      )}
      <ul tabIndex={0}>
        {answer.map((line) => {
          const before = pinned?.answer.find(({ symbol }) => symbol === line.symbol);
          return (
            <li key={line.symbol}>
              <span role="img" aria-label={`${plainTex(line.symbol)} = ${valueOf(line, "text")}`}>
                <Numeral tex={`${line.symbol} = {}`} />
                <Numeral tex={valueOf(line, "tex")} />
              </span>
              {line.converged && (
                <small className="converged">
                  {say(CONVERGENCE.value, { value: valueOf(line.converged, "text") })}
                </small>
              )}
              {before && <small>{say(FORM.pinned, { value: valueOf(before, "text") })}</small>}
            </li>
          );
        })}
        {answerIsPart && (
          <li className="part">
            <small>
              <Say it={answerIsPart} />
            </small>
          </li>
        )}
        {answerBasis && (
          <li className="basis">
            <small>
              <Say it={answerBasis} />
            </small>
          </li>
        )}
      </ul>
      {answerOffers.length > 0 && <Offers offers={answerOffers} />}
      {answerDoubt && (
        <p className="unconverged">
          <span>
            <FaultText fault={answerDoubt} within={CONVERGENCE.mayBeWrong} />
          </span>
        </p>
      )}
      {answerCaution && <Unconverged caution={answerCaution} />}
    </section>
  );
}
