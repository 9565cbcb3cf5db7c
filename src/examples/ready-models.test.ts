import { expect, test } from "vitest";
import { solveProblem } from "../core/results/solve-problem";
import { guessMatch, matchedTable } from "../core/tables/match-columns";
import { readTables } from "../core/tables/read";
import { FIT_STARTERS } from "./fit-starters";
import { modelsFitting } from "./ready-models";
import { starterProblem } from "./starters";

const residualsOf = (problem) => [...solveProblem(problem).solution.worksheet.get("v").data];

test.each(FIT_STARTERS.map((starter) => [starter.title[0], starter]))(
  "the data of the starter %s, under other headers, fit the starter and its ready model as before",
  (_, starter) => {
    const original = starterProblem(starter, "");
    const { columns, rows } = original.table;
    const header = columns.map(({ role, unit }, k) =>
      role === "label" ? "Oznaka" : `stolpec ${"abcdefg"[k]} [${unit}]`,
    );
    const text = [header, ...rows].map((cells) => cells.join(";")).join("\n");
    const { data } = readTables([{ name: "", text, subjects: ["table"] }]);
    const ready = modelsFitting(data).find(({ title }) => title === starter.title);
    for (const parts of [original, ready.parts]) {
      const { match } = guessMatch(parts.table.columns, data, { hasHeader: true, hasChosenRoles: false });
      const found = residualsOf({ format: original.format, ...parts, table: matchedTable(parts.table, data, match) });
      residualsOf(original).forEach((value, i) => expect(found[i]).toBeCloseTo(value, 7));
    }
  },
);
