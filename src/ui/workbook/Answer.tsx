import { type ReactNode, useState } from "react";
import { plainTex } from "../../core/formula/plain";
import type { AnswerLine } from "../../sheet/sheet";
import { FORM } from "../../text/page";
import { TASK } from "../../text/steps";
import { Button } from "../Button";
import { useSay } from "../Say";
import { Numeral } from "../sheet/Numeral";

function valueOf({ value, deviation }: AnswerLine, form: "text" | "tex"): string {
  return deviation ? `${value[form]} ${form === "tex" ? "\\pm" : "±"} ${deviation[form]}` : value[form];
}

/** The answer that stays in view, with a pinned earlier one to compare. */
export function Answer({ lines }: { lines: AnswerLine[] }): ReactNode {
  const say = useSay();
  const [pinned, setPinned] = useState<AnswerLine[]>();
  return (
    <section className="answer" aria-label={say(TASK.answer)}>
      <div className="panel-head">
        <h2>{say(TASK.answer)}</h2>
        <Button
          label={pinned ? FORM.unpin : FORM.pin}
          className="quiet no-print"
          onClick={() => setPinned(pinned ? undefined : lines)}
        />
      </div>
      <ul tabIndex={0}>
        {lines.map((line) => {
          const before = pinned?.find(({ symbol }) => symbol === line.symbol);
          return (
            <li key={line.symbol}>
              <span role="img" aria-label={`${plainTex(line.symbol)} = ${valueOf(line, "text")}`}>
                <Numeral tex={`${line.symbol} = {}`} />
                <Numeral tex={valueOf(line, "tex")} />
              </span>
              {before && <small>{say(FORM.pinned, { value: valueOf(before, "text") })}</small>}
            </li>
          );
        })}
      </ul>
    </section>
  );
}
