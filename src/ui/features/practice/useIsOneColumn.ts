import { useSyncExternalStore } from "react";

/** The width under which `spread.css` puts the form above the steps and not beside them. */
const ONE_COLUMN = matchMedia("(max-width: 57.99rem)");

function onWidthChange(listener: () => void): () => void {
  ONE_COLUMN.addEventListener("change", listener);
  return () => ONE_COLUMN.removeEventListener("change", listener);
}

export function useIsOneColumn(): boolean {
  return useSyncExternalStore(onWidthChange, () => ONE_COLUMN.matches);
}
