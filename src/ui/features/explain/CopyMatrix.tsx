import type { ReactNode } from "react";
import type { Matrix } from "../../../core/algebra/matrix";
import type { Quantity } from "../../../core/worksheet/quantity";
import { matrixAs, type MatrixFormat } from "../../../sheet/output/matrix-text";
import { useNotation } from "../../../state/settings";
import { EXPLAIN } from "../../../text/quantities";
import { Say } from "../../shared/elements/Say";
import { useCopy } from "../../shared/elements/useCopy";

const FORMATS: MatrixFormat[] = ["cells", "LaTeX", "MATLAB/Octave", "NumPy"];

export function CopyMatrix({ quantity, matrix }: { quantity: Quantity; matrix: Matrix }): ReactNode {
  const { decimalMark } = useNotation();
  const [copy, status] = useCopy();
  return (
    <div className="buttons copy">
      <span className="label">
        <Say it={EXPLAIN.copy} params={{ symbol: { tex: quantity.symbol } }} />
      </span>
      {FORMATS.map((format) => (
        <button
          key={format}
          type="button"
          className="quiet"
          onClick={() => copy(matrixAs(format, matrix, quantity.id, decimalMark))}
        >
          {format === "cells" ? <Say it={EXPLAIN.cells} /> : format}
        </button>
      ))}
      {status}
    </div>
  );
}
