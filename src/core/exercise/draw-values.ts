import { mapAll, refuse, within } from "../fault";
import { NAME } from "../formula/tokens";
import { baseUnit } from "../measure/units";
import type { DrawnValue } from "../problem/exercise";
import type { Model } from "../problem/model";
import { isGiven } from "../problem/problem";
import { seededRandom } from "../random";
import { authorValue } from "./author-value";
import { roundedLike } from "./rounding";

/**
 * The true values of one variant, by name and in metres and radians. Each row has a seed of its own, so that adding or
 * changing a row leaves the others' values as they were. A constant is rounded at once, as the student sees all of it.
 */
export function drawValues(model: Model, rows: DrawnValue[], variant: string): Map<string, number> {
  const known = new Map(model.constants.map(({ name, value }) => [name, value]));
  const drawn = new Map<string, number>();
  mapAll(rows, ({ name: typed, from, to, formula }, index) =>
    within({ section: "drawnValues", index, name: typed }, () => {
      const name = typed.trim();
      if (!NAME.test(name)) refuse(name ? "badName" : "empty", { name }, { field: "name" });
      if (drawn.has(name)) refuse("declaredTwice", { name }, { field: "name" });
      if ([...model.definitions, ...model.results].some((row) => row.name === name)) refuse("notDrawable", { name });
      const given = [...model.constants, ...model.observations].find((row) => row.name === name);
      const unit = given?.unit ?? baseUnit(model.unknowns.find((row) => row.name === name)?.dimension);
      const read = (field: string, text: string | number): number =>
        within({ field }, () => authorValue(text, known, unit));

      let value: number;
      if (isGiven(formula) && !isGiven(from) && !isGiven(to)) value = read("formula", formula);
      else if (!isGiven(formula) && isGiven(from) && isGiven(to)) {
        const [low, high] = [read("from", from), read("to", to)];
        if (high < low) refuse("emptyRange");
        value = seededRandom(`${variant}/value/${name}`).uniform(low, high);
      } else refuse("rangeOrFormula");

      if (given && model.slots.get(name)?.kind === "constants") value = roundedLike(given, value).value;
      known.set(name, value);
      drawn.set(name, value);
    }),
  );
  return drawn;
}
