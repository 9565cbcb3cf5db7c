// What the benchmark compares with: the same Sheet, each equation typeset whole by BlockMath on every keystroke.
import "katex/dist/katex.min.css";
import { useState } from "react";
import { createRoot } from "react-dom/client";
import { BlockMath } from "react-katex";
import { PLAIN_NOTATION } from "../../../src/core/measure/print";
import { loadExample } from "../../../src/examples/contents";
import { exampleTask } from "../../../src/examples/form";
import { displaysIn } from "../../../src/sheet/blanks";
import { buildSheet } from "../../../src/sheet/outlines/build";
import { printEntry } from "../../../src/core/worksheet/shown";
import { solveTask } from "../../../src/sheet/task";

const { id, key, text: initial } = Object.fromEntries(new URLSearchParams(location.search));
const example = await loadExample(id);

function Page() {
  const [text, setText] = useState(initial);
  const solved = solveTask(exampleTask(example, { [key]: text }));
  const { worksheet } = solved.solution;
  const whole = ({ id: quantity, lead = [worksheet.quantity(quantity).symbol] }) => {
    const { rows, columns } = worksheet.quantity(quantity);
    const printed = (row, column) => printEntry(worksheet, { id: quantity, row, column }, PLAIN_NOTATION).tex;
    const body = rows.map((_, row) => columns.map((__, column) => printed(row, column)).join(" & "));
    return [...lead, `\\begin{bmatrix}${body.join(" \\\\ ")}\\end{bmatrix}`].join(" = ");
  };
  const blocks = buildSheet(solved, PLAIN_NOTATION).steps.flatMap((step) => step.blocks);
  return (
    <>
      <input data-field={key} value={text} onChange={({ target }) => setText(target.value)} />
      {blocks
        .flatMap((block) => block.lines ?? displaysIn(block).map(whole))
        .map((math, index) => (
          <BlockMath key={index} math={math} />
        ))}
    </>
  );
}

createRoot(document.getElementById("root")).render(<Page />);
