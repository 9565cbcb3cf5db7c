import type { ReactNode } from "react";
import { range } from "../../../core/lists";
import type { FormulaBlanksContent } from "../../../sheet/block";
import { Tex } from "../elements/Say";

/** Formulas to write, as paper has them: a line after each lead, and further lines with none. */
export function RuledLines({ blanks, lines }: Omit<FormulaBlanksContent, "kind">): ReactNode {
  return (
    <div className="ruled-lines">
      {(blanks === "equations" ? [] : blanks).map(({ key, lead }) => (
        <div key={key}>
          <Tex tex={`${lead} = {}`} isDisplay />
        </div>
      ))}
      {range(lines).map((line) => (
        <div key={line} />
      ))}
    </div>
  );
}
