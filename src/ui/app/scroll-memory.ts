import { useEffect } from "react";
import { useRoute } from "../../state/route";

function saveScroll({ target }: MouseEvent): void {
  if (target instanceof Element && target.closest("a[href]")) history.replaceState({ scrollY }, "");
}

/**
 * A new page starts at its top, and Back returns to where a page was when a link on it was followed. The browser cannot
 * do this itself, since it restores the position before the page is drawn.
 */
export function useScrollMemory(page: string): void {
  useEffect(() => {
    addEventListener("click", saveScroll);
    return () => removeEventListener("click", saveScroll);
  }, []);
  useEffect(() => {
    const saved = history.state as { scrollY?: number } | null;
    if (useRoute.getState().params.step === undefined) scrollTo(0, saved?.scrollY ?? 0);
  }, [page]);
}
