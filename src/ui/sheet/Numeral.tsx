import katex from "katex";
import { memo, type ReactNode, useState } from "react";
import { remember } from "../../core/remember";

// react-katex passes no options, and a cell needs no MathML: its label speaks for it.
const typeset = remember(3000, (tex) =>
  katex.renderToString(tex, { output: "html", throwOnError: false, strict: false }),
);

/** One typeset number, which glows for a moment when it changes. */
export const Numeral = memo(function Numeral({ tex }: { tex: string }): ReactNode {
  const [first] = useState(tex);
  return (
    <span
      key={tex}
      className={tex === first ? undefined : "changed"}
      dangerouslySetInnerHTML={{ __html: typeset(tex) }}
    />
  );
});
