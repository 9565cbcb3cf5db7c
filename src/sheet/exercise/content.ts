// What a sheet shows of an exercise: its statement, the data that the statement does not quote, and its parts.
import { mapAll, type Place, refuse, within } from "../../core/fault";
import type { Notation } from "../../core/measure/print";
import type { NetworkIndex } from "../../core/network/expand";
import { type ExercisePicture, USUAL_POINTS, type Wording } from "../../core/problem/exercise";
import type { Model } from "../../core/problem/model";
import type { ProblemExercise } from "../../core/problem/problem";
import { isQuantityId } from "../../core/worksheet/catalogue";
import { EXERCISE } from "../../text/exercise";
import { type Language, phrase } from "../../text/message";
import type { Block, ExerciseContent, SheetPart } from "../block";
import { givensOf, plainStatement } from "../givens";
import { networkData } from "../network-data";
import type { Prose } from "../prose";
import { givenTables, observationTables } from "../stated-data";
import { readMarkdown } from "./markdown";
import { type QuotedValues, quotedValues } from "./values";
import { wordingIn, wordingPhrase } from "./wording";

const PICTURE = /^data:image\/(png|jpeg);base64,[A-Za-z0-9+/]+={0,2}$/;

/** a, b, …, z, and then numbers. */
export function partLabel(index: number): string {
  return index < 26 ? String.fromCharCode("a".charCodeAt(0) + index) : String(index + 1);
}

function pictureBlock({ data, description }: ExercisePicture): Block {
  if (!PICTURE.test(data)) refuse("notAPicture", {}, { section: "picture" });
  return { kind: "picture", data, description: wordingPhrase(description) ?? phrase(EXERCISE.figure) };
}

/** What either language leaves unquoted is shown to both. */
function remainingData(model: Model, notation: Notation, quotes: QuotedValues[]): Block[] {
  const rests = quotes.map((quoted) => quoted.unquotedModel());
  const constants = model.constants.filter((row) => rests.some((rest) => rest.constants.includes(row)));
  const observations = rests.some((rest) => rest.observations.length > 0) ? model.observations : [];
  const givens = givensOf(model, notation);
  for (const list of ["trueErrors", "covariances", "correlations", "approximations", "target"] as const)
    if (quotes.every((quoted) => quoted.isQuoted(list))) givens[list] = [];
  const sentences = plainStatement(undefined, { ...givens, constants: [], observations: [] });
  return [
    ...givenTables(constants, notation),
    ...observationTables(observations, model.stochastic.kind, notation),
    ...sentences.map((said): Block => ({ kind: "text", phrases: [said] })),
  ];
}

/** Reads an exercise's texts with the numbers of this model, and refuses a fault at its place. */
export function readExercise(
  exercise: ProblemExercise,
  model: Model,
  notation: Notation,
  networkIndex?: NetworkIndex,
  tableBlocks?: Block[],
): ExerciseContent {
  const formulas: ExerciseContent["formulas"] = [];
  const quotes = { en: quotedValues(model, notation), sl: quotedValues(model, notation) };
  // A value in a hint or in the solution is not one that the student has been given.
  const notGiven = quotedValues(model, notation);
  const prose = (wording: Wording | undefined, place: Place, isGiven: boolean): Prose | undefined => {
    const read = (language: Language): Prose[Language] => {
      const here = { ...place, name: typeof wording === "object" ? language.toUpperCase() : undefined };
      const { lookUp } = isGiven ? quotes[language] : notGiven;
      const markdown = within(here, () => readMarkdown(wordingIn(wording, language), lookUp));
      formulas.push(...markdown.formulas.map((formula) => ({ ...formula, place: here })));
      return markdown.items;
    };
    return wordingIn(wording, "en").trim() ? { en: read("en"), sl: read("sl") } : undefined;
  };

  const statement = prose(exercise.statement, { section: "statement" }, true);
  const parts = mapAll(
    exercise.parts ?? [],
    ({ text, hint, points = USUAL_POINTS, asks = [], formulas: asked = [] }, index): SheetPart => {
      const place = { section: "parts", index };
      return {
        label: partLabel(index),
        text: prose(text, { ...place, field: "text" }, true) ?? { en: [], sl: [] },
        hint: prose(hint, { ...place, field: "hint" }, false),
        points,
        asks: asks.map((name) => (isQuantityId(name) ? name : refuse("noSuchQuantity", { name }, place))),
        formulas: asked,
      };
    },
  );
  const idea = prose(exercise.idea, { section: "idea" }, false);
  const data = networkIndex
    ? networkData(model, networkIndex, notation, statement !== undefined)
    : (tableBlocks ?? remainingData(model, notation, [quotes.en, quotes.sl]));
  const opening: (Block | undefined | false)[] = [
    statement && { kind: "prose", prose: statement },
    exercise.picture && pictureBlock(exercise.picture),
    ...data,
    parts.length > 0 && { kind: "parts", parts },
  ];
  return { opening: opening.filter((block) => typeof block === "object"), parts, idea, formulas };
}
