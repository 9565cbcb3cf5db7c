import type { ReactNode } from "react";
import { plainTex } from "../../../core/formula/plain";
import { range } from "../../../core/lists";
import { equationRows, formulaKey, MOST_EQUATIONS, UNKNOWNS_KEY } from "../../../core/modelling/keys";
import { describeShortfall } from "../../../text/practice/describe-model";
import { MODELLING } from "../../../text/practice/modelling";
import { Say, Tex, useSay } from "../../shared/elements/Say";
import type { FormulaBlanksProps } from "../../shared/sheet/contexts";
import { RuledLines } from "../../shared/sheet/RuledLines";
import { FormulaBlank } from "./FormulaBlank";
import { useModelling } from "./state";

/** As many lines as are written and one more: their number must not tell how many it takes. */
function Equations({ sheet }: Pick<FormulaBlanksProps, "sheet">): ReactNode {
  const { student, typed } = useModelling();
  const say = useSay();
  const count = Math.min(MOST_EQUATIONS, (equationRows(typed).at(-1) ?? -1) + 2);
  return (
    <div className={student.solved ? "no-print is-sound" : "no-print"}>
      {range(count).map((row) => (
        <FormulaBlank
          key={row}
          sheet={sheet}
          formulaKey={formulaKey("equation", row)}
          label={say(MODELLING.equation, { number: row + 1 })}
        >
          {row + 1}.
        </FormulaBlank>
      ))}
      <div className="model-status" role="status">
        {student.solved && <p className="good">{say(MODELLING.sound)}</p>}
        {student.shortfalls.map((shortfall, index) => (
          <p key={index} className={shortfall.code}>
            <Say it={describeShortfall(shortfall)} />
          </p>
        ))}
      </div>
    </div>
  );
}

export function FormulaBlanks({ sheet, block }: FormulaBlanksProps): ReactNode {
  const say = useSay();
  const { blanks, lines } = block;
  return (
    <>
      {blanks === "equations" ? (
        <Equations sheet={sheet} />
      ) : (
        blanks.map(({ key, lead }) => (
          <FormulaBlank
            key={key}
            sheet={sheet}
            formulaKey={key}
            label={
              key === UNKNOWNS_KEY ? say(MODELLING.unknowns) : say(MODELLING.formulaOf, { symbol: plainTex(lead) })
            }
          >
            <Tex tex={`${lead} = {}`} isDisplay />
          </FormulaBlank>
        ))
      )}
      <div className="paper-only">
        <RuledLines blanks={[]} lines={lines} />
      </div>
    </>
  );
}
