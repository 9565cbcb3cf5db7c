import { sum } from "../lists";
import { countOf, type Grid, hasSameSize, isSingle, isVector } from "./grid";
import { keyboardSpelling, withoutUnderscores } from "./spelling";
import { CALCULATOR_LIMITS, stop } from "./stop";

/** A name of the task or the sheet. A list of these is all that the calculator is told. */
export interface KnownName {
  /** In keyboard spelling. The first is the one that is listed, and that stands for the name. */
  spellings: string[];
  tex: string;
  grid: Grid;
  /** It is among the task's data, and not a quantity of the sheet. */
  isData?: boolean;
  /** For an entry of a vector: the vector's name, and the entry's row. */
  partOf?: { vector: string; row: number };
  /** For a vector such as x = [x, y, A]: the row of the entry that has the vector's own name. */
  namesakeRow?: number;
}

/** The names that a line can use: the student's variables, and behind them those of the task and the sheet. */
export class CalculatorScope {
  private readonly known = new Map<string, KnownName>();
  /** A number in place of a value is the line, from 1, that failed to give one. */
  private readonly variables = new Map<string, Grid | number>();

  constructor(names: KnownName[]) {
    for (const name of names) for (const spelling of name.spellings) this.known.set(spelling, name);
  }

  knownAs(typed: string): KnownName | undefined {
    const spelling = keyboardSpelling(typed);
    return this.known.get(spelling) ?? this.known.get(withoutUnderscores(spelling));
  }

  /** The one spelling under which all the ways to type a name are kept. */
  keyOf(typed: string): string {
    return this.knownAs(typed)?.spellings[0] ?? withoutUnderscores(keyboardSpelling(typed));
  }

  isVariable(typed: string): boolean {
    return this.variables.has(this.keyOf(typed));
  }

  has(typed: string): boolean {
    return this.isVariable(typed) || this.knownAs(typed) !== undefined;
  }

  /** The sheet's single numbers do not count, or the number of results m would make 5 m a product. */
  isTaken(typed: string): boolean {
    const known = this.knownAs(typed);
    return this.isVariable(typed) || (known !== undefined && (known.isData === true || !isSingle(known.grid)));
  }

  get(typed: string): Grid | undefined {
    const variable = this.variables.get(this.keyOf(typed));
    if (typeof variable === "number") stop("failedName", { name: typed, line: variable });
    const known = this.knownAs(typed);
    if (variable || !known?.partOf) return variable ?? known?.grid;
    // After x = x0 + Delta, the entries of x have the new values too.
    const [vector, onSheet] = [this.get(known.partOf.vector), this.knownAs(known.partOf.vector)?.grid];
    const fits = vector && onSheet && isVector(vector) && countOf(vector) === countOf(onSheet);
    return fits ? [[vector.flat()[known.partOf.row]]] : known.grid;
  }

  /** Returns the value as it is kept: under a name of the sheet, its entries are angles where the sheet's are. */
  set(typed: string, grid: Grid): Grid {
    const kept = sum([...this.variables.values()].map((other) => (typeof other === "number" ? 0 : countOf(other))));
    if (kept + countOf(grid) > CALCULATOR_LIMITS.keptEntries) stop("tooMuchKept");
    const known = this.knownAs(typed);
    const onSheet = known && !known.isData && hasSameSize(known.grid, grid) ? known.grid : undefined;
    const value: Grid = grid.map((row, i) =>
      row.map((cell, j) =>
        cell.kind === "other" && onSheet?.[i][j].kind === "angle" ? { ...cell, kind: "angle" } : cell,
      ),
    );
    this.variables.set(this.keyOf(typed), value);
    return value;
  }

  /** Later lines must not go on with an older value of a name whose line has failed. */
  setFailed(typed: string, line: number): void {
    this.variables.set(this.keyOf(typed), line);
  }

  clear(): void {
    this.variables.clear();
  }
}
