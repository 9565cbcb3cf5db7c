import type { Problem } from "../../core/problem/problem";
import { type Random, seededRandom } from "../../core/random";
import { levellingDrill } from "./levelling";
import type { DrillId } from "./listing";
import { stationDrill } from "./station";
import { triangleDrill } from "./triangles";

/** Saved answers belong to a variant's figure, so what these generators draw must never change. */
const GENERATORS: Record<DrillId, (random: Random) => Problem> = {
  "drill-levelling": levellingDrill,
  "drill-station": stationDrill,
  "drill-triangles": triangleDrill,
};

/** A drill is an exercise whose variants have different figures, and not only different numbers. */
export function drillProblem(id: DrillId, variant: string): Problem {
  return GENERATORS[id](seededRandom(`${id}/${variant}`));
}
