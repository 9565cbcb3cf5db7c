import { useEffect, useState } from "react";
import type { Fault } from "../../../core/fault";

/** Whether one of the faults can be seen at its own field. */
export function useFaultInView(faults: Fault[]): boolean {
  const [isInView, setInView] = useState(false);
  useEffect(() => {
    const seen = new Set<Element>();
    const observer = new IntersectionObserver((entries) => {
      for (const { target, isIntersecting } of entries) seen[isIntersecting ? "add" : "delete"](target);
      setInView(seen.size > 0);
    });
    document.querySelectorAll(".editor .fault").forEach((note) => observer.observe(note));
    return () => {
      observer.disconnect();
      if (!document.querySelector(".editor .fault")) setInView(false);
    };
  }, [faults]);
  return isInView;
}
