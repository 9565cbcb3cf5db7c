import { type ReactNode, useEffect, useState } from "react";
import { flushSync } from "react-dom";
import type { OpenTask } from "../../shared/sheet/open-task";
import { LinkOnPaper, useLink } from "./address";

function Printed({ openTask }: { openTask: OpenTask }): ReactNode {
  const link = useLink(openTask.carried);
  return link.ok && <LinkOnPaper link={link.value} />;
}

/** Packs the link and its code only while printing, not at each keystroke. */
export default function PrintedLink({ openTask }: { openTask: OpenTask }): ReactNode {
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ["beforeprint", "afterprint"])
      addEventListener(type, () => flushSync(() => setPrinting(type === "beforeprint")), listening);
    return () => listening.abort();
  }, []);
  return isPrinting && <Printed openTask={openTask} />;
}
