import type { ExerciseLevel } from "../../core/problem/exercise";
import type { Method } from "../../core/problem/methods";
import { LEVELLING_DRILL, STATION_DRILL, TRIANGLE_DRILL } from "../../text/drills";
import type { Message } from "../../text/message";

export interface DrillListing {
  title: Message;
  level: ExerciseLevel;
  methods: Method[];
}

export const DRILLS = {
  "drill-levelling": { title: LEVELLING_DRILL.title, level: 1, methods: ["condition", "parametric"] },
  "drill-station": { title: STATION_DRILL.title, level: 1, methods: ["condition", "parametric"] },
  "drill-triangles": { title: TRIANGLE_DRILL.title, level: 2, methods: ["condition", "parametric"] },
} satisfies Record<string, DrillListing>;

export type DrillId = keyof typeof DRILLS;

export function isDrill(id: string): id is DrillId {
  return Object.hasOwn(DRILLS, id);
}
