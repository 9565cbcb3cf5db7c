import { type ReactNode, useEffect, useState } from "react";
import { flushSync } from "react-dom";
import type { Subject } from "../workbook/subject";
import { LinkOnPaper, useLink } from "./address";

function Printed({ subject }: { subject: Subject }): ReactNode {
  const link = useLink(subject.carried);
  return link.ok && <LinkOnPaper link={link.value} />;
}

/** Packs the link and its code only while printing, not at each keystroke. */
export default function PrintedLink({ subject }: { subject: Subject }): ReactNode {
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ["beforeprint", "afterprint"])
      addEventListener(type, () => flushSync(() => setPrinting(type === "beforeprint")), listening);
    return () => listening.abort();
  }, []);
  return isPrinting && <Printed subject={subject} />;
}
