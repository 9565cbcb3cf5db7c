import { describe, expect, it } from "vitest";
import { withTableTakenIn } from "../fits/take-in";
import { isComplete, readTables } from "./read";

const ANY = ["observations", "networkObservations", "networkPoints", "table"];
const read = (texts, subjects = ANY, answers = {}) =>
  readTables(
    texts.map((text) => ({ name: "", text, subjects })),
    {},
    answers,
  );
const described = ({ columns }) =>
  columns.map(({ name, role, unit, of }) => [name, role, unit, of].filter(Boolean).join(" "));

describe("reading a table of data", () => {
  it.each([
    ["x\ty\n0\t1.1\n1\t2.9\n2\t4.9", ["x exact", "y observed"]],
    ["x,y\n0,1.1\n1,2.9\n2,4.9", ["x exact", "y observed"]],
    ["P\tx\th\n\tm\tmm\nA\t0\t1.1\nB\t1\t2.9", ["P label", "x exact m", "h observed mm"], ["table"]],
    ["0 1.1\n1 2.9\n2 4.9\n3 7.1", ["x exact", "y observed"]],
    ["t (days);water level [mm]\n0;1,1\n1;2,9\n2;", ["t exact days", "water_level observed mm"]],
    ["x [m]\th [m]\tσ [mm]\n0\t1.1\t2\n1\t2.9\t3", ["x exact m", "h observed m", "σ sigma mm h"]],
    ["point,y,x,Y,X\nA,1,2,3,4\nN,5,6,,", ["point label", "y exact", "x exact", "Y observed", "X observed"]],
  ])("takes %j for data", (text, columns, subjects = ANY) => {
    const reading = read([text], subjects);
    expect(isComplete(reading)).toBe(true);
    expect(described(reading.data)).toEqual(columns);
  });

  it.each([
    "y local,x local,E,N",
    "Local E,Local N,Grid E,Grid N",
    "y_stari,x_stari,y_novi,x_novi",
    "y1,x1,y2,x2",
    "Y D48,X D48,e D96,n D96",
  ])("takes the coordinates %s for two systems", (header) => {
    const reading = read([`Point,${header}\n101,1000.0,1000.0,462190.726,101263.098\nN1,1100.25,1120.75,,`]);
    expect(reading.data?.columns.map(({ role }) => role)).toEqual(["label", "exact", "exact", "observed", "observed"]);
  });

  it.each(["y,x,sigma y,sigma x", "y local,x local,H,code"])("does not take %s for two systems", (header) => {
    expect(read([`Point,${header}\nA,100.0,200.0,1,2\nB,300.0,400.0,1,2`]).data).toBeUndefined();
  });

  it("leaves a list of points and a levelling book to the field book", () => {
    expect(read(["point,y,x\n1,100.0,200.0\n2,300.0,400.0"]).tables[0].subject).toBe("networkPoints");
    expect(read(["from,to,dh\n1,2,0.512\n2,3,1.204"]).tables[0].subject).toBe("networkObservations");
  });

  it("takes the roles and units that the user chooses", () => {
    const { data } = read(["x\ty\n0\t1.1\n1\t2.9"], ANY, { "role:1:1": "observed", "unit:1:1": "cm" });
    expect(described(data)).toEqual(["x observed cm", "y observed"]);
  });

  it("names the line and column of a cell that is no value", () => {
    const { tables } = read(["x\ty\n0\t1.1\n1\t2..9\n2\t4.9"], ["table"]);
    expect(tables[0].faults).toMatchObject([{ code: "notANumber", place: { line: 3, name: "y" } }]);
  });

  it("matches two lists of points by name, in either order", () => {
    const lists = ["id,y,x\n1,10,20\n2,30,40\n3,50,60\n4,70,80", "id,y,x\n3,55,66\n1,11,22\n9,1,2"];
    for (const texts of [lists, lists.toReversed()]) {
      const { data } = read(texts, ["table"]);
      expect(described(data)).toEqual(["id label", "y exact", "x exact", "Y observed", "X observed"]);
      expect(data.rows.map((row) => row.join())).toEqual([
        "1,10,20,11,22",
        "2,30,40,,",
        "3,50,60,55,66",
        "4,70,80,,",
        "9,,,1,2",
      ]);
    }
  });

  it("refuses two tables that have nothing in common", () => {
    const { tables } = read(["x,y\n0,1\n1,2", "t,s\n0,1\n1,2"], ["table"]);
    expect(tables[1].faults).toMatchObject([{ code: "tablesDoNotCombine" }]);
  });

  it("keeps the old columns' names, units and σ for data without a header, and drops the old marks", () => {
    const columns = [
      { name: "t", role: "exact" },
      { name: "s", role: "observed", unit: "mm", sigma: "0.4" },
    ];
    const old = { columns, rows: [[1, 2]], leftOut: [{ row: 1, column: "s" }] };
    expect(withTableTakenIn(old, read(["5\t6\n7\t8"], ["table"]).data, true)).toEqual({
      columns,
      rows: [
        ["5", "6"],
        ["7", "8"],
      ],
    });
  });
});
