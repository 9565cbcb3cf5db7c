import type { OfferedExercise } from "../core/learning/next";
import type { Message } from "../text/message";
import { DRILLS } from "./drills/listing";
import { BANK } from "./listings.precomputed";

export interface TitledExercise extends OfferedExercise {
  title: Message;
}

/** All that Practise next chooses from, in the order of the course. */
export const OFFERED: TitledExercise[] = [
  ...BANK.map((listing): TitledExercise => ({ ...listing, title: [listing.title.en, listing.title.sl] })),
  ...Object.entries(DRILLS).map(([id, { title, level }]): TitledExercise => ({
    id,
    title,
    level,
    chapter: "condition",
    skills: ["counting", "equations"],
    isDrill: true,
  })),
];
