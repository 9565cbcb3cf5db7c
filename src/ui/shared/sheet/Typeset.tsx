import katex from "katex";
import { type CSSProperties, memo, type ReactNode, use } from "react";
import { remember } from "../../../core/remember";
import { TypesetterContext } from "../elements/Say";

/** Several times the different entries of the largest example, so that an entry that has not changed is still known. */
const REMEMBERED = 3000;

/**
 * KaTeX's HTML for a piece of TeX, remembered by that TeX. It has no MathML, so the element that holds it needs a label.
 * KaTeX is called directly because react-katex cannot pass that option.
 */
export const typeset = remember(REMEMBERED, (tex) =>
  katex.renderToString(tex, { output: "html", throwOnError: false, strict: false }),
);

interface TypesetProps {
  tex: string;
  /** What a screen reader says. Leave it out only where another label already says the same. */
  label?: string;
  className?: string;
  style?: CSSProperties;
}

/** A number, a unit or a heading beside a matrix or in a table. */
export const Typeset = memo(function Typeset({ tex, label, ...look }: TypesetProps): ReactNode {
  const role = label ? "img" : undefined;
  const typesetter = use(TypesetterContext);
  const content = typesetter ? { children: typesetter(tex) } : { dangerouslySetInnerHTML: { __html: typeset(tex) } };
  return <span {...look} role={role} aria-label={label || undefined} {...content} />;
});
