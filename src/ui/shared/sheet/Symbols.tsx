import { memo, type ReactNode, use } from "react";
import { plainTex } from "../../../core/formula/plain";
import { withDecimalMark } from "../../../core/formula/typeset";
import { endingMatrix, tallestIn } from "../../../sheet/output/symbols";
import { decimalMarkOf } from "../../../text/message";
import { LanguageContext, Tex } from "../elements/Say";
import { typeset } from "./Typeset";

/** A matrix of symbols in the brackets and rows of a matrix of numbers. */
function Symbols({ rows }: { rows: string[][] }): ReactNode {
  const mark = decimalMarkOf(use(LanguageContext));
  const spoken = rows.map((row) => row.map(plainTex).join(", ")).join("; ");
  return (
    <div className="matrix symbols" role="img" aria-label={`[${spoken}]`}>
      <table>
        <tbody>
          {rows.map((row, i) => (
            <tr key={i}>
              {row.map((tex, j) => (
                <td
                  key={j}
                  className={tex === "0" ? "zero" : undefined}
                  dangerouslySetInnerHTML={{ __html: typeset(withDecimalMark(tex, mark)) }}
                />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** One member of a chain of equalities, with the sign that follows it. */
export const Lead = memo(function Lead({ tex }: { tex: string }): ReactNode {
  const matrix = endingMatrix(tex);
  if (!matrix)
    return (
      <span className="lead">
        <Tex tex={`${tex} = {}`} isDisplay />
      </span>
    );
  return (
    <div className="lead is-matrix">
      {matrix.before && <Tex tex={`${matrix.before}{}`} isDisplay />}
      <Symbols rows={matrix.rows} />
      <span className="figures equals">=</span>
    </div>
  );
});

export const Formula = memo(function Formula({ tex }: { tex: string }): ReactNode {
  const matrix = endingMatrix(tex);
  const parts = tex.includes("\\begin") ? [tex] : tex.split(/(?<=,) ?\\quad /);
  // Formulas that share a line part company before one of them is broken.
  if (parts.length > 1)
    return (
      <div className="parts">
        {parts.map((part, index) => (
          <Tex key={index} tex={part} isDisplay />
        ))}
      </div>
    );
  return (
    <div data-tallest={tallestIn([tex])}>
      {matrix?.before !== "" && <Tex tex={matrix ? `${matrix.before}{}` : tex} isDisplay />}
      {matrix && <Symbols rows={matrix.rows} />}
    </div>
  );
});
