import type { Texts } from "./message";

export const EXERCISE = {
  figure: ["The figure of the exercise", "Skica naloge"],
  points: ["{count} {count|point|points}", "{count} {count|točka|točki|točke|točk}"],
  hint: ["Hint", "Namig"],
  inRadians: ["angles in radians", "koti v radianih"],
  inDegrees: ["angles in degrees", "koti v stopinjah"],
  inGon: ["angles in gon", "koti v gonih"],
  pictureLeftOut: ["[The picture is not included here: {description}]", "[Slike tu ni: {description}]"],
} satisfies Texts;
