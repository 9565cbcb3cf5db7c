import { refuse } from "../core/fault";
import { packLink, unpackLink } from "../core/files/link";
import type { Problem } from "../core/problem/problem";
import type { Inputs } from "../examples/example";
import type { Tuning } from "../sheet/task";
import { hashOf, type Route } from "./route";
import { isTexts } from "./storage";

/** What a link carries: an example's changed fields, a chapter's sliders, or a whole problem. */
export interface LinkContent {
  inputs?: Inputs;
  tuning?: Tuning;
  problem?: Problem;
  /** What was written of a model, by `method/key`. */
  formulas?: Record<string, string>;
}

export function readLink(data: string): LinkContent {
  const { inputs = {}, tuning = {}, formulas = {}, problem } = Object(unpackLink(data)) as Record<string, unknown>;
  if (!isTexts(inputs) || !isTexts(tuning) || !isTexts(formulas)) refuse("linkCut");
  return { inputs, tuning, formulas, problem: problem as Problem | undefined };
}

/** Where the links that are handed out point: the address that the instructor set, or else this page's. */
export function baseAddress(publicAddress: string | undefined): string {
  const typed = publicAddress?.trim().split("#")[0] ?? "";
  const address = /^https?:\/\//i.test(typed) ? typed : `https://${typed}`;
  return typed !== "" && URL.canParse(address) ? new URL(address).href : location.href.split("#")[0];
}

export function isLoopback(address: string): boolean {
  return /^(localhost|.*\.localhost|127\.[\d.]+|0\.0\.0\.0|\[::1?\]|)$/.test(new URL(address).hostname);
}

/** Even an unchanged example gets its `data`: without it the address would open the reader's own numbers. */
export function linkData(carried: LinkContent): string {
  const parts = Object.entries(carried).filter(([, part]) => Object.keys(Object(part) as object).length > 0);
  return packLink(Object.fromEntries(parts));
}

export function linkTo(base: string, route: Route, carried: LinkContent): string {
  const params = { ...route.params, problem: undefined, copy: undefined, data: linkData(carried) };
  return base + hashOf({ ...route, params });
}
