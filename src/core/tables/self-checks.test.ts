import { describe, expect, test } from "vitest";
import { obstacles, PRECISIONS, readBookTexts, resultOf } from "../../testing/tables";
import { isComplete } from "./read";

// What a field book says about itself: its own reductions, its zeros and empty cells, and each table's units and set-ups.

const BENCHMARK = "Point,H\nBM,100.000";
const STATION = "Point,E,N,H\nA,1000,2000,300\nB,1000,2200,\nC,1200,2000,";

function observed(reading) {
  expect(obstacles(reading)).toEqual([]);
  return reading.network.observations.map(({ from, to, value }) => `${from} ${to} ${value.replace(",", ".")}`);
}

const remarksOf = ({ tables }) => tables.flatMap(({ remarks }) => remarks);
const codesOf = (reading) => remarksOf(reading).map(({ code }) => code);
const decided = ({ decisions }, topic) =>
  decisions.filter((one) => one.topic === topic).map(({ answer, status }) => `${answer} ${status}`);

function expectAt(reading, name, place) {
  const found = resultOf(reading).points[name];
  place.forEach((value, i) => value === undefined || expect(found[i], `${name} ${found}`).toBeCloseTo(value, 3));
}

describe("a level book's own heights", () => {
  const LINE = ["BM P 0.500", "P Q -0.300"];

  test.each([
    ["RL", "Point,BS,FS,RL\nBM,1.500,,100.000\nP,1.200,-1.000,100.500\nQ,,-1.500,100.200"],
    ["HI alone", "Sta,BS (+),HI,FS (-)\nBM,+1.500,101.500,\nP,+1.200,101.700,-1.000\nQ,,,-1.500"],
    ["American", "Sta,+S,HI,-S\nBM,1.500,101.500,\nP,1.200,101.700,-1.000\nQ,,,-1.500"],
    ["Slovenian", "Točka;Zadaj;Spredaj;Višina\nBM;1,500;;100,000\nP;1,200;−1,000;100,500\nQ;;−1,500;100,200"],
    ["rise and fall", "Point,BS,FS,Rise,Fall\nBM,1500,,,\nP,1200,-1000,0.500,\nQ,,-1500,,0.300"],
    ["a row for each set-up", "from,to,BS,FS,dh\nBM,P,1.500,-1.000,0.500\nP,Q,1.200,-1.500,-0.300"],
  ])("show that the foresights' minus only says subtract: %s", (_, text) => {
    const reading = readBookTexts(BENCHMARK, text);
    expect([observed(reading), decided(reading, "signs")]).toEqual([LINE, ["subtracted presumed"]]);
    expect(codesOf(reading)).toEqual(["checksAgree"]);
  });

  test("without them the loop tells what the minus means, or else the user does", () => {
    const line = "Point,BS,FS\nBM,1.500,\nP,1.200,-1.000";
    expect(decided(readBookTexts(BENCHMARK, `${line}\nBM,,-1.701`), "signs")).toEqual(["subtracted fits"]);
    expect(obstacles(readBookTexts(BENCHMARK, `${line}\nQ,,-1.500`))).toEqual(["signs:2"]);
  });

  test.each([
    ["by its minus", "Point,BS,IS,FS,RL\nBM,1.5,,,100.0\nS,,-2.0,,103.5\nP,,,1.0,100.5"],
    ["by its remark", "Point,BS,IS,FS,Remarks\nBM,1.5,,,\nS,,2.0,,inverted staff\nP,,,1.0,"],
    ["by a Slovenian remark", "Točka;Zadaj;Vmes;Spredaj;Opomba\nBM;1,5;;;\nS;;2,0;;obrnjena lata\nP;;;1,0;"],
  ])("an inverted staff is known %s", (_, text) =>
    expect(observed(readBookTexts(BENCHMARK, text))).toEqual(["BM S 3.500", "BM P 0.500"]),
  );

  test("an inverted staff that only the heights show is asked about, unless the loop confirms it", () => {
    const book = "Point,BS,FS,RL\nBM,1.500,,100.000\nS,1.800,2.000,103.500\nP,,1.000,100.700";
    expect(obstacles(readBookTexts(BENCHMARK, book))).toEqual(["inverted:2:S"]);
    expect(observed(readBookTexts(`${BENCHMARK}\nP,100.701`, book))).toEqual(["BM S 3.500", "S P -2.800"]);
  });

  test.each([
    ["RL", "Point,BS,FS,RL\nBM,1.500,,100.000\nP,1.200,1.000,100.600\nQ,,1.500,100.300", "100.500"],
    ["HI", "Point,BS,HI,FS\nBM,1.500,101.500,\nP,1.200,101.800,1.000\nQ,,,1.500", "101.700"],
    ["Rise", "Point,BS,FS,Rise,Fall\nBM,1.500,,,\nP,1.200,1.000,0.050,\nQ,,1.500,0,0.300", "0.500"],
    ["Elev", "From,To,dh,Elev\nBM,P,0.500,100.500\nP,Q,-0.300,100.800", "100.200"],
  ])("a slip in %s is named once, at its line", (column, text, expected) => {
    const reading = readBookTexts(BENCHMARK, text);
    expect(observed(reading)).toEqual(LINE);
    expect(remarksOf(reading).filter(({ code }) => code === "checkDisagrees")).toMatchObject([
      { place: { line: 3 }, details: { column, expected } },
    ]);
  });

  test("give the benchmark's height if nothing else does, and are compared with it otherwise", () => {
    const book = "Point,BS,FS,RL\nBM,1.500,,84.200\nP,,1.000,84.700";
    expectAt(readBookTexts(undefined, book), "P", [undefined, undefined, 84.7]);
    const compared = readBookTexts(BENCHMARK, book);
    expectAt(compared, "P", [undefined, undefined, 100.5]);
    expect(codesOf(compared)).toContain("startDisagrees");
  });
});

describe("the layout of a level book", () => {
  test.each([
    ["a row for each point", "Point,BS,FS\nBM,1.5,\nP,,1.0\nQ,,1.2"],
    ["a row for each line", "station,foresight_station,backsight,foresight\nBM,P,1.5,1.0\nBM,Q,,1.2"],
    ["numbered stations", "Station,BS point,BS,FS point,FS\n1,BM,1.5,P,1.0\n,,,Q,1.2"],
    ["Slovenian", "Točka zadaj;Točka spredaj;Odčitek zadaj;Odčitek spredaj\nBM;P;1,5;1,0\n;Q;;1,2"],
  ])("several foresights from one set-up: %s", (_, text) => {
    const reading = readBookTexts(BENCHMARK, text);
    expect([observed(reading), codesOf(reading)]).toEqual([["BM P 0.500", "BM Q 0.300"], ["severalForesights"]]);
  });

  test.each([
    ["from,to,BS,FS\nBM,P,1.5,1.0\nP,Q,,1.2", "noBacksight 3"],
    ["Setup,Point,BS,FS\n1,BM,1.5,\n1,P,,1.0\n2,Q,,1.2", "noBacksight 4"],
  ])("a new set-up needs its backsight: %j", (text, obstacle) =>
    expect(obstacles(readBookTexts(BENCHMARK, text))).toEqual([obstacle]),
  );

  test("the unnamed change points of two books are different points, also when the books come one by one", () => {
    const [first, second] = ["Point,BS,FS\nBM,1.5,\n,1.3,1.0\nP,,1.2", "Point,BS,FS\nBM,1.1,\n,1.6,1.4\nQ,,0.9"];
    const later = readBookTexts(undefined, second, {}, readBookTexts(BENCHMARK, first).network);
    for (const reading of [readBookTexts(BENCHMARK, [first, second]), later])
      expect(observed(reading)).toEqual(["BM TP3 0.500", "TP3 P 0.100", "BM TP3′ -0.300", "TP3′ Q 0.700"]);
  });

  test.each([
    ["A B 260 0.512\nB A 340 -0.510", {}],
    ["A B 260 0.512\nA B 340 0.510", { "role:2:4": "height" }],
  ])("with no header, the lengths may come first: %j", (text, answers) => {
    const reading = readBookTexts("Point,H\nA,72", text, answers);
    expectAt(reading, "B", [undefined, undefined, 72 + (0.512 * 340 + 0.51 * 260) / 600]);
    expect(reading.network.observations.map(({ length }) => length)).toEqual(["260", "340"]);
  });
});

describe("a 0 or an empty cell", () => {
  test.each([
    ["rise and fall", "From,To,Rise,Fall\nBM,P,0.500,0.000\nP,Q,0,0.300"],
    ["Slovenian", "Od;Do;Dvig;Padec\nBM;P;0,500;0\nP;Q;0;0,300"],
    ["staff readings", "Point,BS,IS,FS\nBM,1.500,0,0\nP,1.200,0,1.000\nQ,0.000,0.000,1.500\n,0,0,0"],
    ["a second run", "from,to,dh1,dh2\nBM,P,0.500,0\nP,Q,-0.300,0"],
  ])("is no reading in %s", (_, text) => {
    const reading = readBookTexts(BENCHMARK, text);
    expect([observed(reading), codesOf(reading)]).toEqual([["BM P 0.500", "P Q -0.300"], ["zerosNotRead"]]);
  });

  test("a level line has one height difference of 0, and no line both rises and falls", () => {
    expect(observed(readBookTexts(BENCHMARK, "From,To,Rise,Fall\nBM,P,0.000,0.000"))).toEqual(["BM P 0.000"]);
    expect(obstacles(readBookTexts(BENCHMARK, "From,To,Rise,Fall\nBM,P,0.1,0.2"))).toEqual(["riseAndFall 2"]);
  });

  test("is no distance or zenith angle to a backsight", () =>
    expectAt(
      readBookTexts(STATION, "Station,Target,Hz,V,SD\nA,B,0-00-00,0-00-00,0.000\nA,T,90-00-00,90-00-00,50.000"),
      "T",
      [1050, 2000, 300],
    ));

  test.each([
    ["Point,E,N\nA,1000,2000\nT,0,0\nU,0.000,0.000", "empty presumed"],
    ["Point,E,N,Status\nA,461000,101000,fixed\nT,0,0,new", "empty presumed"],
    ["Point,E,N\nA,461000,101000\nT,0,0", "empty open"],
    ["Point,E,N\nA,100,0\nO,0,0", "value presumed"],
  ])("coordinates of 0, 0 in %j", (points, expected) => {
    const reading = readBookTexts(points, "from,to,bearing,distance\nA,T,45-00-00,50\nA,V,55-00-00,50");
    expect(decided(reading, "zeroPositions")).toEqual([expected]);
  });

  test("heights of 0 beside true ones are not fixed", () =>
    expectAt(readBookTexts("Point,H\nBM,312.450\nP,0\nQ,0", "from,to,dh\nBM,P,0.5\nP,Q,0.25"), "Q", [
      undefined,
      undefined,
      313.2,
    ]));

  test.each([
    "Station,hi,Target,ht,Hz,V,SD\nA,1.6,B,1.3,0-00-00,,\n,,T,,90-00-00,90-00-00,50.5",
    "Stojišče;i;Vizura;l;Smer;Zenitna razdalja;Poševna dolžina\nA;1,6;B;;0 00 00;;\n;;U;1,3;10 00 00;90 00 00;20\n;;T;;90 00 00;90 00 00;50,5",
  ])("a target's height holds until it changes: %j", (text) => {
    const reading = readBookTexts(STATION, text);
    expectAt(reading, "T", [1050.5, 2000, 300.3]);
    expect(decided(reading, "targets")).toEqual(["above presumed"]);
  });

  test("a height that is never given is told", () =>
    expect(
      codesOf(readBookTexts(STATION, "Station,hi,Target,ht,Hz,V,SD\nA,,B,,0-00-00,,\n,,T,,90-00-00,90-00-00,50.5")),
    ).toEqual(expect.arrayContaining(["noInstrumentHeight", "noTargetHeight"])));
});

describe("each table speaks for itself", () => {
  test.each([
    ["Point,E,N\nA,1000,2000", "From,To,Bearing,Distance (ft)\nA,T,90-00-00,100", "feet:1"],
    ["Point,E [ft],N [ft]\nA,1000,2000", "From,To,Bearing,Distance\nA,T,90-00-00,100", "feet:2"],
    ["Point,E,N\nA,1000,2000", "From,To,Bearing,Distance\nA,T,90-00-00,100 ft", "feet:1"],
    ["Point,E,N\nA,1000,2000", "All distances in feet\nFrom,To,Bearing,Distance\nA,T,90-00-00,100", "feet:1"],
  ])("feet in one table raise the question in the other: %j %j", (points, text, key) => {
    expect(obstacles(readBookTexts(points, text))).toEqual([key]);
    expectAt(readBookTexts(points, text, { [key]: "ft" }), "T", [1100 * 0.3048, 2000 * 0.3048]);
  });

  test("a line between two benchmarks settles it", () =>
    expect(decided(readBookTexts("Point,H\nA,50\nB,60", "From,To,dh [ft]\nA,P,4\nP,B,6"), "feet")).toEqual([
      "ft fits",
    ]));

  test("a second table may have its angles in another unit", () => {
    const tables = ["from,to,Hz,HD\nA,B,0,\nA,C,90,\nA,T,45,50", "from,to,Hz\nB,A,0\nB,C,350"];
    expect(decided(readBookTexts(STATION, tables), "angles")).toEqual(["degrees fits", "gon fits"]);
  });

  // The second set-up has its zero on C, due east, so U is 50 m south of A.
  const FIRST = "A,B,0-00-00,\nA,T,90-00-00,50";
  const SECOND = "A,C,10-00-00,\nA,U,100-00-00,50";
  const HEADER = "Station,Target,Hz,HD";
  const prefixed = (rows, cell) => rows.replace(/^/gm, `${cell},`);

  test.each([
    ["a column of set-ups", `Setup,${HEADER}\n${prefixed(FIRST, 1)}\n${prefixed(SECOND, 2)}`],
    ["in Slovenian", `Postavitev,Stojišče,Vizura,Smer,Dolžina\n${prefixed(FIRST, "a")}\n${prefixed(SECOND, "b")}`],
    ["another day", `Date,${HEADER}\n${prefixed(FIRST, "2026-05-04")}\n${prefixed(SECOND, "2026-05-06")}`],
    ["another instrument height", `hi,${HEADER}\n${prefixed(FIRST, 1.55)}\n${prefixed(SECOND, 1.61)}`],
    ["another station between", `${HEADER}\n${FIRST}\nB,A,0-00-00,\nB,V,90-00-00,30\n${SECOND}`],
    ["another table", [`${HEADER}\n${FIRST}`, `${HEADER}\n${SECOND}`]],
    ["a second zero", `${HEADER}\n${FIRST}\nA,C,0-00-00,\nA,U,90-00-00,50`],
    ["the station written again", `${HEADER}\n${FIRST}\n${SECOND}`.replace(/^A(?=,[TU])/gm, "")],
  ])("a station is set up again: %s", (_, text) => {
    const reading = readBookTexts(STATION, text);
    expectAt(reading, "T", [1050, 2000]);
    expectAt(reading, "U", [1000, 1950]);
  });

  test("directions with no backsight of their own stay with the set-up before, and that is told", () => {
    const reading = readBookTexts(STATION, [`${HEADER}\n${FIRST}`, `${HEADER}\nA,U,180-00-00,50`]);
    expectAt(reading, "U", [1000, 1950]);
    expect(codesOf(reading)).toEqual(["sameSetUp"]);
  });
});

describe("columns that depend on each other", () => {
  // 100 m at 3° below the horizon.
  const BELOW = [1000 + 100 * Math.cos(Math.PI / 60), 2000, 300 - 100 * Math.sin(Math.PI / 60)];

  test.each([
    "Station,Target,Azimuth,Vertical angle,Slope distance\nA,T,90-00-00,357-00-00,100",
    "Station,Target,Azimuth,VA,SD\nA,T,90-00-00,-3-00-00,100.0",
    "Stojišče;Vizura;Smerni kot [gon];Vertikalni kot [gon];Poševna dolžina\nA;T;100;396,666667;100",
    "kind,from,to,value\nbearing,A,T,90-00-00\nvertical,A,T,357-00-00\nslope,A,T,100",
  ])("vertical angles from the horizon: %j", (text) => expectAt(readBookTexts(STATION, text), "T", BELOW));

  test("a horizontal distance and a height difference that follow from the slope distance are no observations", () => {
    const text = "Station,Target,Azimuth,V,SD,HD,dH\nA,T,90-00-00,93-00-00,100.000,99.863,-5.234";
    expect(readBookTexts(STATION, text).network.observations.map(({ kind }) => kind)).toEqual([
      "bearing",
      "zenith",
      "slope",
    ]);
  });

  test.each([
    ["fixed_e,fixed_n,fixed_h", "true,true,true", "true,true,false", "false,false,true"],
    ["Fix XY,Fix Z", "1,1", "1,0", "0,1"],
    ["Dan položaj,Dana višina", "da,da", "da,ne", "ne,da"],
    ["H fixed,Fixed", "x,x", ",x", "x,"],
    ["adjust_xy,adjust_z", "no,no", "no,yes", "yes,no"],
  ])("a flag for each axis: %s", (header, ...flags) => {
    const rows = flags.map((cells, i) => `P${i},${10 + i},${20 + i},${30 + i},${cells}`);
    const reading = readBookTexts([`Point,E,N,H,${header}`, ...rows].join("\n"), []);
    expect([obstacles(reading), reading.network.points.map(({ fixed }) => fixed)]).toEqual([[], ["xyz", "xy", "z"]]);
  });

  test("one plane coordinate cannot be fixed alone", () =>
    expect(obstacles(readBookTexts("Point,E,N,fix E,fix N\nA,1,2,yes,no", []))).toEqual(["oneAxisFixed 2"]));

  test.each([
    "cov_EE,cov_EN,cov_EH,cov_NN,cov_NH,cov_HH",
    "varE,covNE,covUE,varN,covUN,varU",
    "Qyy,Qyx,Qyh,Qxx,Qxh,Qhh",
  ])("covariances headed %s", (header) =>
    expect(readBookTexts(STATION, `from,to,dE,dN,dH,${header}\nA,T,1,2,3,4,1,2,9,3,16`).network.vectors).toMatchObject([
      { dy: "1", dx: "2", dz: "3", yy: "4", xy: "1", yz: "2", xx: "9", xz: "3", zz: "16" },
    ]),
  );
});

describe("adding to a field book", () => {
  const LOOP = "from,to,dh\nBM,P,0.500\nP,BM,-0.502";
  const book = { ...readBookTexts(BENCHMARK, LOOP).network, precisions: PRECISIONS };

  test("the same observations are asked about, in any notation", () => {
    const again = "Od;Do;Δh [mm]\nBM;P;500\nP;BM;-502\nP;Q;100";
    expect(obstacles(readBookTexts(BENCHMARK, again, {}, book))).toEqual(["repeated:2"]);
    const counts = ["skip", "add"].map(
      (answer) => readBookTexts(BENCHMARK, again, { "repeated:2": answer }, book).network.observations.length,
    );
    expect(counts).toEqual([3, 5]);
    expect(obstacles(readBookTexts(BENCHMARK, [LOOP, LOOP]))).toEqual(["repeated:3"]);
  });

  test("a level book with unnamed change points is known again", () => {
    const text = "Point,BS,FS\nBM,1.5,\n,1.3,1.0\nP,,1.2";
    const reading = readBookTexts(undefined, text, { "repeated:1": "skip" }, readBookTexts(BENCHMARK, text).network);
    expect([obstacles(reading), reading.network.observations.length, isComplete(reading)]).toEqual([[], 2, false]);
  });

  test("another height is asked about, and a position is added without losing the height", () => {
    const withPoints = (text, answers = {}) => readBookTexts(text, [], answers, book);
    expect(obstacles(withPoints("Point,H\nBM,100.090"))).toEqual(["replaced:1"]);
    const heights = ["keep", "replace"].map(
      (answer) => withPoints("Point,H\nBM,100.090", { "replaced:1": answer }).network.points[0].z,
    );
    expect(heights).toEqual(["100.000", "100.090"]);
    expect(withPoints("Point,E,N\nBM,10,20").network.points[0]).toEqual({
      name: "BM",
      y: "10",
      x: "20",
      z: "100.000",
      fixed: "xyz",
    });
  });
});

test.each([
  ["Leica GSI", "*110001+0000000000000040 84..10+0000000001000000\n*110002+0000000000000041 21.324+0000000000000000"],
  ["Leica GSI", "110002+00000041 21.104+00000000 22.104+09000000\n110003+00000052 21.104+06325100"],
  ["RW5, TDS RAW", "JB,NMJOB1,DT05-04-2026\n--a note\nOC,OP1,N 5000.0,E 5000.0\nSS,OP1,FP2,AR90.0000,ZE90.0000,SD50.0"],
  ["Zeiss, Trimble M5", "For M5|Adr     1|TO  Start-Line|\nFor M5|Adr     2|KD1  BM|Rb 1.5 m|"],
])("a raw file is named: %s", (format, text) =>
  expect(readBookTexts(STATION, text).tables[1].faults).toMatchObject([
    { code: "instrumentFile", details: { format } },
  ]),
);
