import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { entryKey } from "../core/worksheet/quantity";
import { homeworkAt, playHomework } from "../testing/homework";
import { thinned } from "../testing/sweep";

/** `WORKSHEETS=file.json` replays another file of the same form. */
const file = process.env.WORKSHEETS ?? new URL("../testing/fixtures/homework-worksheets.json", import.meta.url);

const worksheets = JSON.parse(readFileSync(file, "utf8"));

test.for(process.env.WORKSHEETS ? worksheets : thinned(worksheets))(
  "$id: $description",
  ({ id, route, fields, sheet, step }) => {
    const played = playHomework(homeworkAt(route, fields), (place) => sheet[entryKey(place)]);
    if (process.env.WORKSHEETS) {
      const asked = played.questions.map((places) => places.map(entryKey).join(" ")).join(" | ");
      console.log(`${id}: in step ${step}, told ${played.step}; asked ${asked}; skipped ${played.skipped.join(" ")}`);
    }
    expect(played.step).toBe(step);
    expect(played.questions.length).toBeLessThanOrEqual(5);
    if (step === null) expect([...played.verdicts.values()].filter(({ kind }) => kind === "wrong")).toEqual([]);
  },
);
