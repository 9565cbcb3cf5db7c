import { listed } from "../../core/fault";
import { groupBy, unique } from "../../core/lists";
import type { NetworkIndex } from "../../core/network/expand";
import { type Motion, MOTIONS } from "../../core/network/motion-kinds";
import { type Phrase, phrase } from "../../text/message";
import { DATUM, MOTION_NAMES } from "../../text/steps/datum";
import type { Block, Step } from "../block";
import { formulas, type Outline, say, sayAll, solutionOnly } from "./blocks";

/** What each constraint sums over the datum's points, with H for the height's letter. */
const SUMMED: Record<Motion, string> = {
  shiftY: "\\delta y_i",
  shiftX: "\\delta x_i",
  shiftZ: "\\delta H_i",
  tiltY: "(\\bar{x}_i\\,\\delta H_i - \\bar{H}_i\\,\\delta x_i)",
  tiltX: "(\\bar{H}_i\\,\\delta y_i - \\bar{y}_i\\,\\delta H_i)",
  rotation: "(\\bar{x}_i\\,\\delta y_i - \\bar{y}_i\\,\\delta x_i)",
  scale: "(\\bar{y}_i\\,\\delta y_i + \\bar{x}_i\\,\\delta x_i)",
};
const SCALE_IN_SPACE = "(\\bar{y}_i\\,\\delta y_i + \\bar{x}_i\\,\\delta x_i + \\bar{H}_i\\,\\delta H_i)";

/** Which points carry the constraints, and what that makes smallest. */
function reach({ datum, points }: NetworkIndex): Phrase {
  const chosen = unique(datum.flatMap((constraint) => constraint.points)).sort((a, b) => a - b);
  const adjusted = points.filter(({ isFixed, y, z }) => !isFixed && (y ?? z));
  return chosen.length === adjusted.length
    ? phrase(DATUM.overAll)
    : phrase(DATUM.overSome, { names: listed(chosen.map((point) => points[point].name)) });
}

/** The motions that a network with these coordinates could have. An exercise lists them all, so as not to tell the defect. */
function possibleMotions({ points, datum }: NetworkIndex): Motion[] {
  const [hasPlane, hasHeights] = [points.some(({ y }) => y), points.some(({ z }) => z)];
  if (!hasPlane) return ["shiftZ"];
  if (!hasHeights) return ["shiftY", "shiftX", "rotation", "scale"];
  // A plan and heights may be separate parts in either order, and the list must keep the order of the rows of C.
  return unique([...datum.map(({ motion }) => motion), ...MOTIONS]);
}

/** What a free network's observations leave open, and the inner constraints that settle it. */
export function datumStep({ networkIndex, model, layout }: Outline): Step[] {
  // An example about the datum keeps the step, and with it the others' numbers, whichever datum is chosen.
  if (!networkIndex?.datum.length)
    return layout.isAbout === DATUM.title
      ? [{ title: DATUM.title, blocks: [{ ...say(DATUM.none), anchor: "datum" }] }]
      : [];
  const { datum, heightLetter, lines } = networkIndex;
  const byMotion = groupBy(datum, ({ motion }) => motion);
  const motions = datum.map(({ motion }) => phrase(MOTION_NAMES[motion]));
  const isSpatial = lines.some(({ kind }) => kind === "zenith");
  const plain = [...byMotion].filter(([, constraints]) => constraints.every(({ isPlain }) => isPlain));
  const constraints = (listedMotions: Motion[], instruction?: Phrase): Block[] => {
    const sums = listedMotions.map((motion) => {
      const summed = motion === "scale" && isSpatial ? SCALE_IN_SPACE : SUMMED[motion];
      return `\\textstyle\\sum ${summed.replaceAll("H", heightLetter)} = 0`;
    });
    const sentences = sayAll(
      phrase(DATUM.inner),
      instruction,
      phrase(model.constraints.length > datum.length ? DATUM.lastRows : DATUM.rows),
    );
    const notation = sayAll(reach(networkIndex), sums.some((tex) => tex.includes("\\bar")) && phrase(DATUM.reduced));
    return [sentences, notation, ...formulas("datum", sums, true)];
  };
  const defect = sayAll(
    phrase(DATUM.defect, { count: datum.length, motions }),
    byMotion.size < datum.length && phrase(DATUM.parts),
    phrase(DATUM.singular),
  );
  const toChooseFrom = constraints(possibleMotions(networkIndex), phrase(DATUM.choose));
  const blocks: Block[] = [
    say(DATUM.findDefect),
    ...solutionOnly([defect, ...constraints(plain.map(([motion]) => motion)), say(DATUM.invariant)]),
    ...toChooseFrom.map((block): Block => ({ ...block, only: "practice" })),
  ];
  return [{ title: DATUM.title, blocks }];
}
