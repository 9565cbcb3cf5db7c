import { create } from "zustand";

/** `class` is the class set, and `write` the editor's page for the exercise section. */
export type View = "solution" | "practice" | "present" | "class" | "write";
type RouteParams = Partial<
  Record<
    | "lang"
    | "angles"
    | "variant"
    | "method"
    | "data"
    | "copy"
    | "problem"
    | "start"
    | "step"
    | "slide"
    | "hold"
    | "level"
    | "id"
    | "tab"
    | "chapter",
    string
  >
>;

export interface Route {
  /** An example's id, `editor`, `formulas`, or empty for the contents. */
  page: string;
  view: View;
  params: RouteParams;
}

const NAMED_VIEWS: View[] = ["practice", "present", "class", "write"];

function parseRoute(hash: string): Route {
  const [path, ...query] = hash.replace(/^#\/?/, "").split("?");
  const [page, view] = path.split("/");
  const params = Object.fromEntries(new URLSearchParams(query.join("?")));
  return { page, view: NAMED_VIEWS.find((named) => named === view) ?? "solution", params };
}

export function hashOf({ page, view, params }: Route): string {
  const query = new URLSearchParams(Object.entries(params).filter(([, value]) => value)).toString();
  return `#/${page}${view === "solution" ? "" : `/${view}`}${query && `?${query}`}`;
}

export const useRoute = create<Route>(() => parseRoute(location.hash));

addEventListener("hashchange", () => useRoute.setState(parseRoute(location.hash)));

export interface RouteChange extends Partial<Omit<Route, "params">> {
  params?: RouteParams;
}

/**
 * Another page starts afresh, keeping only the language that the address asks for. A step is jumped to only once, but a
 * presentation keeps its place in the address for as long as it lasts.
 */
export function changed(route: Route, { page, view, params }: RouteChange): Route {
  const from: Route = page === undefined ? route : { page, view: "solution", params: { lang: route.params.lang } };
  const staysPresenting = from.view === "present" && (view ?? from.view) === "present";
  const dropped = staysPresenting ? {} : { step: undefined, slide: undefined, hold: undefined };
  return { ...from, view: view ?? from.view, params: { ...from.params, ...dropped, ...params } };
}

export function go(change: RouteChange, replaces = false): void {
  const route = changed(useRoute.getState(), change);
  history[replaces ? "replaceState" : "pushState"](null, "", hashOf(route));
  useRoute.setState(route);
}
