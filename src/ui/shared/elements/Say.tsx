import { createContext, memo, type ReactNode, use, useCallback } from "react";
import { InlineMath } from "react-katex";
import { plainTex } from "../../../core/formula/plain";
import { withDecimalMark } from "../../../core/formula/typeset";
import {
  decimalMarkOf,
  type Language,
  type Message,
  type Params,
  type Phrase,
  phrase,
  plainText,
  render,
} from "../../../text/message";

/** A context, because a sheet has a thousand sentences and formulas, too many to each watch the settings. */
export const LanguageContext = createContext<Language>("en");

/** Typesets TeX in place of KaTeX, on a page that has too many formulas for KaTeX's own HTML. */
export const TypesetterContext = createContext<((tex: string) => ReactNode) | undefined>(undefined);

/** A formula. `isDisplay` sets it at full size, while still letting it break across lines. */
export const Tex = memo(function Tex({ tex, isDisplay }: { tex: string; isDisplay?: boolean }): ReactNode {
  // A line may break after a sign, but not inside a number.
  const math = withDecimalMark(tex, decimalMarkOf(use(LanguageContext))).replaceAll("\\times10", "\\times\\nobreak10");
  const whole = isDisplay ? `\\displaystyle ${math}` : math;
  const typesetter = use(TypesetterContext);
  if (typesetter) return typesetter(whole);
  return <InlineMath math={whole} renderError={() => <span>{plainTex(math)}</span>} />;
});

function toPhrase(said: Message | Phrase, params?: Params): Phrase {
  return "message" in said ? said : phrase(said, params);
}

/** A sentence in the reader's language, with its formulas typeset. */
export function Say({ it, params }: { it: Message | Phrase; params?: Params }): ReactNode {
  const runs = render(toPhrase(it, params), use(LanguageContext));
  // A formula keeps the marks beside it, so that no line ends with "(" or starts with a comma or "=".
  const marks = (formula: number, side: -1 | 1): string => {
    const [run, neighbour] = [runs[formula], runs[formula + side]];
    if (!run || !("tex" in run) || !neighbour || !("text" in neighbour)) return "";
    return (side < 0 ? /\($/ : /^(?:[.,;:–)]+| = ?)/).exec(neighbour.text)?.[0] ?? "";
  };
  return runs.map((run, index) => {
    const shown =
      "text" in run ? (
        run.text.slice(marks(index - 1, 1).length, run.text.length - marks(index + 1, -1).length)
      ) : (
        <span key={index} className="run">
          {marks(index, -1)}
          <Tex tex={run.tex} />
          {marks(index, 1)}
        </span>
      );
    const slanted = run.isItalic ? <em key={index}>{shown}</em> : shown;
    return run.isStrong ? <strong key={index}>{slanted}</strong> : slanted;
  });
}

export type SayText = (said: Message | Phrase, params?: Params) => string;

/** For attributes, which hold plain text only. */
export function useSay(): SayText {
  const language = use(LanguageContext);
  return useCallback((said, params) => plainText(toPhrase(said, params), language), [language]);
}
