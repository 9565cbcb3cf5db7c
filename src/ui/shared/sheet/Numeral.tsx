import { memo, type ReactNode } from "react";
import { useGlow } from "./glow";
import { typeset } from "./Typeset";

/** One typeset number, which glows for a moment when it changes. */
export const Numeral = memo(function Numeral({ tex }: { tex: string }): ReactNode {
  return <span ref={useGlow(tex)} dangerouslySetInnerHTML={{ __html: typeset(tex) }} />;
});
