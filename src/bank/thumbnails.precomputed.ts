import type { Drawing } from "../sheet/drawing/drawing";
import { withoutAnswers } from "../sheet/drawing/figure";
import { storedThumbnail } from "../sheet/drawing/thumbnail";
import { exerciseTask } from "../sheet/exercise/task";
import { figureOf } from "../sheet/outlines/build";
import { solveTask } from "../sheet/task";
import { DRILLS } from "./drills/listing";
import { BANK_IDS } from "./load";
import { loadVariants } from "./variants";

async function thumbnailOf(id: string): Promise<[string, Drawing | undefined]> {
  const variants = await loadVariants(id);
  const figure = variants && figureOf(solveTask(exerciseTask(variants(""))));
  return [id, figure && storedThumbnail(withoutAnswers(figure))];
}

/** The figures of the bank's exercises and of the drills, by id. The build draws them. */
export const THUMBNAILS: Record<string, Drawing | undefined> = Object.fromEntries(
  await Promise.all([...BANK_IDS, ...Object.keys(DRILLS)].map(thumbnailOf)),
);
