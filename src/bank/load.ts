import { parseProblem } from "../core/files/schema";
import type { Problem } from "../core/problem/problem";

/** Each exercise of the bank is a problem file, whose name is its id. It is fetched when it is opened. */
const FILES = import.meta.glob("./exercises/*.json", { import: "default" });

export const BANK_IDS = Object.keys(FILES).map((path) => path.slice("./exercises/".length, -".json".length));

export async function loadBankExercise(id: string): Promise<Problem | undefined> {
  return BANK_IDS.includes(id) ? parseProblem(await FILES[`./exercises/${id}.json`]()) : undefined;
}
