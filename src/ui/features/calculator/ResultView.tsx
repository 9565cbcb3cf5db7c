import type { ReactNode } from "react";
import { type GridCell, isSingle } from "../../../core/calculator/grid";
import type { LineValue } from "../../../core/calculator/run";
import { nameTex } from "../../../core/formula/names";
import { DEGREE } from "../../../core/measure/angle";
import {
  magnitudeOf,
  type Notation,
  printAngle,
  type Printed,
  printFixed,
  printShort,
  shortestDecimals,
} from "../../../core/measure/print";
import { LARGEST_ANGLE } from "../../../sheet/practice/calculator-fill";
import { CALCULATOR } from "../../../text/practice/calculator";
import { useSay } from "../../shared/elements/Say";
import { Typeset } from "../../shared/sheet/Typeset";

/** A matrix has the digits of the solution's, so that three columns fit a phone. */
const DIGITS = { single: 7, matrix: 5 };
/** A coordinate keeps its tenths of a millimetre, however many digits that takes. */
const LEAST_DECIMALS = 4;
/** From here on a number is no coordinate. */
const LARGEST_COORDINATE = 1e8;
/** From here up to 1, zeros after the decimal mark are narrower than a power of ten. */
const SMALLEST_IN_FULL = 1e-4;

function printValue(value: number, digits: number, notation: Notation): Printed {
  const withDecimals = Math.abs(value) < LARGEST_COORDINATE ? magnitudeOf(value) + 1 + LEAST_DECIMALS : 0;
  const count = Math.max(digits, withDecimals) + notation.extraDigits;
  if (Math.abs(value) < SMALLEST_IN_FULL || Math.abs(value) >= 1) return printShort(value, count, notation);
  const rounded = Number(value.toPrecision(count));
  return printFixed(rounded, shortestDecimals(rounded, 0, count - 1 - magnitudeOf(rounded)), notation);
}

function printAsAngle({ value, kind }: GridCell, notation: Notation): Printed | undefined {
  const radians = kind === "degrees" ? value * DEGREE : kind === "angle" ? value : NaN;
  return Math.abs(radians) <= LARGEST_ANGLE ? printAngle(radians, 1 + notation.extraDigits, notation) : undefined;
}

/** The student's own name, which may end in a power, as s² does. */
function variableTex(name: string): string {
  const [base, power] = name.split("^");
  return power ? `{${nameTex(base)}}^{${power}}` : nameTex(base);
}

/** A result, typeset. In a number or a vector, an angle is also given in degrees or gon. */
export function ResultView({
  value: { name, grid, size },
  symbol = name && variableTex(name),
  notation,
}: {
  value: LineValue;
  symbol?: string;
  notation: Notation;
}): ReactNode {
  const say = useSay();
  const digits = grid && grid[0].length === 1 ? DIGITS.single : DIGITS.matrix;
  const number = (cell: GridCell): ReactNode => {
    const { tex, text } = cell.lacks
      ? { tex: "?", text: say(CALCULATOR.missing) }
      : printValue(cell.value, digits, notation);
    return <Typeset tex={tex} label={text} className={tex === "0" ? "zero" : undefined} />;
  };
  const angles =
    grid && (grid.length === 1 || grid[0].length === 1) ? grid.flat().map((cell) => printAsAngle(cell, notation)) : [];
  return (
    <div className="result" data-calculator-result tabIndex={grid && grid[0].length > 1 ? 0 : undefined}>
      <Typeset tex={`${symbol ?? ""} = {}`} label={`${name ?? ""} =`} />
      {!grid && say(CALCULATOR.notShown, { size })}
      {grid && isSingle(grid) && number(grid[0][0])}
      {grid && !isSingle(grid) && (
        <div className="matrix">
          <table>
            <tbody>
              {grid.map((row, i) => (
                <tr key={i}>
                  {row.map((cell, j) => (
                    <td key={j}>{number(cell)}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      {angles.some(Boolean) && (
        <div className="angles">
          {angles.map((angle, k) => (
            <div key={k} hidden={!angle && grid?.length === 1}>
              {angle && <Typeset tex={`(${angle.tex})`} label={angle.text} />}
            </div>
          ))}
        </div>
      )}
    </div>
  );
}
