import type { Texts } from "../message";

export const CHAPTER_LINKS = {
  introduction: ["Introduction", "Uvod"],
  introductionTo: ["Introduction: {chapter}", "Uvod: {chapter}"],
  theory: ["The theory →", "Teorija →"],
  recipe: ["Recipe", "Postopek"],
  fits: ["Fits and transformations", "Prileganje in transformacije"],
  precision: ["Precision after adjustment", "Natančnost po izravnavi"],
} satisfies Texts;
