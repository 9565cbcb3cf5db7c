import { create } from "zustand";
import { useRoute } from "./route";

/** The parts of a page that start closed. An open "Further analysis" also goes on paper, into LaTeX and on the slides. */
export type PagePart = "further" | "homework" | "options" | "rules" | "data" | "calculator";

const useOpenParts = create<Partial<Record<PagePart, boolean>>>(() => ({}));

// A part stays open through a change of view, method, level or variant, and closes with its page.
useRoute.subscribe((route, before) => route.page !== before.page && useOpenParts.setState({}, true));

export function useIsOpen(part: PagePart): boolean {
  return useOpenParts((parts) => parts[part] === true);
}

export function setOpen(part: PagePart, isOpen: boolean): void {
  useOpenParts.setState({ [part]: isOpen });
}
