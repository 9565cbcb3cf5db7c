import { describe, expect, test } from "vitest";
import { obstacles, PRECISIONS, readBookTexts, resultOf } from "../../testing/tables";

const POINTS = "Point,Easting,Northing\nK1,1000,2000\nK2,1420,2080\nK3,1150,2510";
const BENCHMARK = "point;H\nRA;312,450";
const STATION = "Station;Target;Hz;HD\nT;K1;191-18-15;347.133\nT;K2;95-57-06;219.316\nT;K3;301-21-09;300.835";

/** Each observation as kind, ends and value, which is what a layout must not change. */
const listed = (reading) => {
  expect(obstacles(reading)).toEqual([]);
  return reading.network.observations.map(({ kind, from, to, value }) => `${kind} ${from} ${to} ${value}`);
};

function expectAt(reading, name, place, within = 2e-4) {
  const found = resultOf(reading).points[name];
  place.forEach(
    (value, i) => value === undefined || expect(Math.abs(found[i] - value), `${found}`).toBeLessThan(within),
  );
}

describe("one station in many hands", () => {
  // From SciPy, for directions of 5″ and distances of 3 mm.
  const T = [1260.0016, 2229.9986];
  const network = { precisions: { direction: "5″", distance: "3 mm" } };

  test.each([
    [
      "Slovenian",
      "Stojišče;Vizura;Horizontalna smer;Dolžina [m]\nT;K1;191°18′15″;347,133\n;K2;95°57′06″;219,316\n;K3;301°21′09″;300,835",
    ],
    [
      "the station on a row of its own",
      "Stn,Point,Hz,Dist\nT,,,\n,K1,191 18 15,347.133\n,K2,95 57 06,219.316\n,K3,301 21 09,300.835",
    ],
    [
      "the station above the header",
      "Station: T\nTarget\tHz\tHD\nK1\t191:18:15\t347.133\nK2\t95:57:06\t219.316\nK3\t301:21:09\t300.835",
    ],
    ["ditto marks", 'at;to;direction;distance\nT;K1;191-18-15;347.133\n";K2;95-57-06;219.316\n";K3;301-21-09;300.835'],
    [
      "three columns, named",
      "from,to,deg,min,sec,distance\nT,K1,191,18,15,347.133\nT,K2,95,57,6,219.316\nT,K3,301,21,9,300.835",
    ],
    [
      "three columns, lettered",
      "from,to,D,M,S,HD\nT,K1,191,18,15,347.133\nT,K2,95,57,6,219.316\nT,K3,301,21,9,300.835",
    ],
    [
      "three columns under one header",
      "from;to;smer;;;dolžina\nT;K1;191;18;15;347,133\nT;K2;95;57;06;219,316\nT;K3;301;21;09;300,835",
    ],
    [
      "three columns, two rows of header",
      "from;to;Hz;;;HD\n;;°;';\";m\nT;K1;191;18;15;347.133\nT;K2;95;57;06;219.316\nT;K3;301;21;09;300.835",
    ],
    [
      "three columns, each with the kind",
      "from,to,Hz_deg,Hz_min,Hz_sec,HD_m\nT,K1,191,18,15,347.133\nT,K2,95,57,6,219.316\nT,K3,301,21,9,300.835",
    ],
    [
      "three columns, marked",
      "from;to;Hz [°];Hz ['];Hz [\"];HD\nT;K1;191;18;15;347.133\nT;K2;95;57;6;219.316\nT;K3;301;21;9;300.835",
    ],
    [
      "packed, by the header",
      "from,to,Hz (dd.mmss),HD\nT,K1,191.1815,347.133\nT,K2,95.5706,219.316\nT,K3,301.2109,300.835",
    ],
    ["gon", "from,to,Hz,HD\nT,K1,212.560185,347.133\nT,K2,106.612963,219.316\nT,K3,334.836111,300.835"],
    ["decimal degrees", "from,to,Hz,HD\nT,K1,191.304167,347.133\nT,K2,95.951667,219.316\nT,K3,301.3525,300.835"],
    [
      "angle as the word for a reading",
      "Occupied,Target,Horizontal angle,Horizontal distance\nT,K1,191-18-15,347.133\nT,K2,95-57-06,219.316\nT,K3,301-21-09,300.835",
    ],
    [
      "aligned, with gaps",
      "Job 12, 4 May\n\nStation  Target  Direction   Distance\nT        K1      191 18 15    347.133\n         K2       95 57 06    219.316\n         K3      301 21 09    300.835",
    ],
    [
      "single spaces",
      "Station Target Direction Distance\nT K1 191 18 15 347.133\nT K2 95 57 06 219.316\nT K3 301 21 09 300.835",
    ],
    [
      "single spaces, the station once",
      "from to Hz HD\nT K1 191-18-15 347.133\nK2 95-57-06 219.316\nK3 301-21-09 300.835",
    ],
    ["no header", "T,K1,191-18-15,347.133\nT,K2,95-57-06,219.316\nT,K3,301-21-09,300.835"],
    ["no header, spaces", "T K1 191 18 15 347.133\nT K2 95 57 06 219.316\nT K3 301 21 09 300.835"],
    ["no header, packed", "T  K1  191.1815  347.133\n   K2   95.5706  219.316\n   K3  301.2109  300.835"],
    [
      "a σ for each kind",
      "No.,From,To,Hz,σ Hz,HD,σ HD\n1,T,K1,191-18-15,5,347.133,3\n2,T,K2,95-57-06,5,219.316,3\n3,T,K3,301-21-09,5,300.835,3",
    ],
    [
      "a σ after each value",
      "from;to;direction;sigma;distance;sigma\nT;K1;191-18-15;5;347.133;0.003\nT;K2;95-57-06;5;219.316;0.003\nT;K3;301-21-09;5;300.835;0.003",
    ],
    [
      "a Markdown table",
      "| from | to | Hz | HD |\n|---|---|---|---|\n| T | K1 | 191-18-15 | 347.133 |\n| T | K2 | 95-57-06 | 219.316 |\n| T | K3 | 301-21-09 | 300.835 |",
    ],
    [
      "slope distances in a plane network",
      "Stn,Tgt,Hz,V,SD,HI,HT\nT,K1,191-18-15,90-00-00,347.133,1.6,1.5\n,K2,95-57-06,120-00-00,253.2443,,1.5\n,K3,301-21-09,90-00-00,300.835,,1.5",
    ],
    [
      "two tables",
      [
        "from,to,direction\nT,K1,191-18-15\nT,K2,95-57-06\nT,K3,301-21-09",
        "od,do,dolžina\nT,K1,347.133\nT,K2,219.316\nT,K3,300.835",
      ],
    ],
  ])("%s", (_, text) => expectAt(readBookTexts(POINTS, text, {}, network), "T", T));

  test.each([
    ["the course's letters", "Točka;Y;X\nK1;1000;2000\nK2;1420;2080\nK3;1150;2510"],
    ["x first and north", "Pt,X,Y\nK1,2000,1000\nK2,2080,1420\nK3,2510,1150"],
    ["x first and east", "Pt,X,Y,Z\nK1,1000,2000,1\nK2,1420,2080,1\nK3,1150,2510,1"],
    ["y first and north", "ID,Y,X\nK1,2000,1000\nK2,2080,1420\nK3,2510,1150"],
    ["letters with compass words", "Point name,X (Easting),Y (Northing)\nK1,1000,2000\nK2,1420,2080\nK3,1150,2510"],
    [
      "N and E",
      "Station  N [m]  E [m]  Code\nK1  2000.0  1000.0  iron pin\nK2  2080.0  1420.0  pillar\nK3  2510.0  1150.0",
    ],
    [
      "an unknown header over known words",
      "name;y;x;vloga\nK1;1000;2000;dana\nK2;1420;2080;dana\nK3;1150;2510;dana\nT;1260;2230;nova",
    ],
    ["no header, 1 for fixed", "K1;1000;2000;1\nK2;1420;2080;1\nK3;1150;2510;1\nT;1260;2230;0"],
    ["no header, numbered", "1 K1 1000,00 2000,00\n2 K2 1420,00 2080,00\n3 K3 1150,00 2510,00"],
    ["marks for thousands", 'name,E,N\nK1,"1,000.00","2,000"\nK2,"1,420","2,080.00"\nK3,"1,150","2,510"'],
    ["a header in another language", "Punkt;Rechtswert;Hochwert\nK1;1000;2000\nK2;1420;2080\nK3;1150;2510"],
  ])("points: %s", (_, text) => expectAt(readBookTexts(text, STATION, {}, network), "T", T));

  test.each([
    [
      "a column for the face",
      "from;to;face;Hz\nT;K1;I;191-18-15\nT;K2;I;95-57-06\nT;K2;II;275-57-08\nT;K1;II;11-18-19",
    ],
    ["the second face first", "from;to;lega;Hz\nT;K1;2;11-18-19\nT;K2;2;275-57-08\nT;K2;1;95-57-06\nT;K1;1;191-18-15"],
    ["side by side", "from;to;Hz I;Hz II\nT;K1;191-18-15;11-18-19\n;K2;95-57-06;275-57-08"],
    ["face left and right", "Station,Target,Face left,Face right\nT,K1,191 18 15,11 18 19\n,K2,95 57 06,275 57 08"],
    ["two rows of header", "from;to;Smer;\n;;I;II\nT;K1;191-18-15;11-18-19\n;K2;95-57-06;275-57-08"],
    ["under the first, unnamed", "from;to;Hz\nT;K1;191-18-15\n;;11-18-19\n;K2;95-57-06\n;;275-57-08"],
    ["already reduced", "from;to;Hz1;Hz2\nT;K1;191-18-15;191-18-19\n;K2;95-57-06;95-57-08"],
  ])("both faces: %s", (_, text) =>
    expect(listed(readBookTexts(POINTS, text)).sort()).toEqual(
      ["K1 191°18'15", "K1 191°18'19", "K2 95°57'06", "K2 95°57'08"].map((rest) => `direction T ${rest}"`),
    ),
  );

  test("a second set with the circle moved is found by the redundancy", () => {
    const reading = readBookTexts(POINTS, `${STATION}\nT;K1;251-18-15;\nT;K2;155-57-06;\nT;K3;1-21-09;`);
    expect(reading.network.observations.slice(-3).map(({ set }) => set)).toEqual(["2", "2", "2"]);
    expectAt(reading, "T", T, 2e-3);
  });
});

test.each([
  ["N 48°30'13\" E", "48°30'13\""],
  ["S48-30-13E", "131°29'47\""],
  ["s 48 30 13.5 w", "228°30'13.5\""],
  ["N48°30'W", "311°30'00\""],
  ["S 10-00-00 V", "10°00'00\""],
  ["J 10-00-00 Z", "190°00'00\""],
])("the quadrant bearing %s", (text, bearing) => {
  for (const gap of ["\t", "   "])
    expect(
      listed(
        readBookTexts(
          POINTS,
          [
            ["from", "to", "bearing"],
            ["K1", "T", text],
          ]
            .map((row) => row.join(gap))
            .join("\n"),
        ),
      ),
    ).toEqual([`bearing K1 T ${bearing}`]);
});

test.each([
  "At,Backsight,Foresight,Angle,Distance\nK1,K2,T,329-17-16,347.131",
  "BS;Station;FS;Angle;Dist\nK2;K1;T;329 17 16;347,131",
  "type,at,bs,to,value,unit\nangle,K1,K2,T,329.1716,dms\ndist,K1,,T,347.131,m",
  "At,From,To,Angle,Distance\nK1,K2,T,329-17-16,347.131",
])("an angle: %j", (text) => expectAt(readBookTexts(POINTS, text), "T", [1259.9997, 2230.0002]));

test.each([
  "from,to,NS,deg,min,sec,EW\nK1,T,S,48,30,13,W",
  "from,to,bearing,quadrant\nK1,T,48-30-13,SW",
  "from,to,azimuth\nK1,T,2283013",
  "from,to,bearing,unit\nK1,T,228.3013,dms",
])("a bearing: %j", (text) => expect(listed(readBookTexts(POINTS, text))).toEqual(["bearing K1 T 228°30'13\""]));

describe("level books", () => {
  test("columns of units hold for the value and for its σ", () =>
    expect(
      readBookTexts(BENCHMARK, "from;to;dh;unit;sigma;sigma unit\nRA;A;12.5;cm;0.2;cm").network.observations,
    ).toEqual([{ kind: "height", from: "RA", to: "A", value: "12.5 cm", sigma: "0.2 cm" }]));

  test("points that are named among the remarks are asked about", () => {
    const text = "BS,FS,Remarks\n1.712,,RA\n,0.478,N";
    expect(obstacles(readBookTexts(BENCHMARK, text))).toEqual(["role:2:3"]);
    expect(listed(readBookTexts(BENCHMARK, text, { "role:2:3": "from" }))).toEqual(["height RA N 1.234"]);
  });

  test.each([
    [
      "with its reductions",
      "Point,B.S.,I.S.,F.S.,Rise,Fall,R.L.,Remarks\nRA,1.712,,,,,312.450,BM\nP,,1.200,,0.512,,312.962,\nN,0.903,,0.478,0.722,,313.684,CP\nRA,,,2.140,,1.237,312.447,\nSum,2.615,,2.618,,,,",
    ],
    [
      "by height of instrument",
      "Sta   BS     HI       IS     FS     Elev\nRA    1.712  314.162                312.450\nP                     1.200         312.962\nN     0.903  314.587         0.478  313.684\nRA                           2.140  312.447",
    ],
    ["Slovenian, in millimetres", "Točka;Zadaj;Vmes;Spredaj\nRA;1712;;\nP;;1200;\nN;;;478\nN;903;;\nRA;;;2140"],
    ["a line to a row", "from,to,backsight,foresight\nRA,P,1.712,1.200\nRA,N,1.712,0.478\nN,RA,0.903,2.140"],
    ["a reading to a row", "point,type,reading\nRA,BS,1.712\nP,IS,1.200\nN,FS,0.478\nN,BS,0.903\nRA,FS,2.140"],
    ["named sights", "BS point,FS point,BS,FS\nRA,P,1.712,1.200\nRA,N,1.712,0.478\nN,RA,0.903,2.140"],
    ["numbered set-ups", "Setup,Point,BS,IS,FS\n1,RA,1.712,,\n1,P,,1.200,\n1,N,,,0.478\n2,N,0.903,,\n2,RA,,,2.140"],
    ["rises and falls", "from,to,Rise,Fall\nRA,P,0.512,\nRA,N,1.234,\nN,RA,,1.237"],
    ["differences, no header", "RA P 0.512\nRA N 1.234\nN RA -1.237"],
    ["differences, a comment for a header", "# from to dh\nRA P 0.512\nRA N 1.234\nN RA -1.237"],
    [
      "differences, headers of several words",
      "From point  To point  Height difference (m)\nRA          P          0.512\nRA          N          1.234\nN           RA        -1.237",
    ],
  ])("%s", (_, text) =>
    expect(listed(readBookTexts(BENCHMARK, text))).toEqual([
      "height RA P 0.512",
      "height RA N 1.234",
      "height N RA -1.237",
    ]),
  );

  test("the two sights' lengths are the line's, and a change point needs no name", () =>
    expect(
      readBookTexts(BENCHMARK, "point,BS,BS dist,FS,FS dist\nRA,1.5,20,,\n,1.25,30,1.0,25\nRA,,,1.75,35").network
        .observations,
    ).toEqual([
      { kind: "height", from: "RA", to: "TP3", value: "0.500", length: "45.0" },
      { kind: "height", from: "TP3", to: "RA", value: "-0.500", length: "65.0" },
    ]));

  test.each([
    ["from,to,forward,back\nRA,A,1.234,-1.236", "A RA -1.236"],
    ["od;do;Δh naprej;Δh nazaj\nRA;A;1.234;-1.236", "A RA -1.236"],
    ["from,to,dh1,dh2\nRA,A,1.234,1.236", "RA A 1.236"],
  ])("a line levelled twice is no pair of staff readings: %j", (text, second) =>
    expect(listed(readBookTexts(BENCHMARK, text))).toEqual(["height RA A 1.234", `height ${second}`]),
  );

  test("a row without a start goes on from the row above, if only that closes", () =>
    expect(listed(readBookTexts(BENCHMARK, "from,to,dh\nRA,A,1.5\n,B,2.5\n,RA,-4.002"))).toEqual([
      "height RA A 1.5",
      "height A B 2.5",
      "height B RA -4.002",
    ]));
});

describe("space", () => {
  const points = "name,E,N,H\nA,0,0,100\nB,400,0,100";

  test("slope distances and zenith angles, with the instrument's height once", () => {
    // T is at (0, 300, 500): 3-4-5 from A, whose instrument and target are equally high.
    const reading = readBookTexts(
      points,
      "Station;hi;Target;Hz;V;SD;ht\nA;1.6;B;90-00-00;90-00-00;400.000;1.6\n;;T;0-00-00;36-52-11.63;500.000;1.6\n;;T;180-00-00;323-07-48.37;;1.6",
    );
    expect(reading.network.observations.at(-1)).toEqual({
      kind: "zenith",
      from: "A",
      to: "T",
      value: "36°52'11.63\"",
      instrument: "1.6",
      target: "1.6",
    });
    expectAt(reading, "T", [0, 300, 500]);
  });

  test.each([
    ["m², by the redundancy", "from,to,dE,dN,dU,Cee,Cen,Ceu,Cnn,Cnu,Cuu", "4e-6,1e-6,0,9e-6,3e-6,16e-6"],
    ["mm²", "from,to,dy,dx,dz,yy,xy,yz,xx,xz,zz", "4,1,0,9,3,16"],
    ["σs and correlations", "from,to,dy,dx,dz,sy [mm],sx [mm],sz [mm],rxy,ryz,rxz", "2,3,4,0.16666666667,0,0.25"],
  ])("vectors with covariances in %s", (_, header, entries) => {
    const reading = readBookTexts(
      "name,y,x,H\nA,0,0,100\nB,400,0,100",
      `${header}\nA,T,100.004,300.000,5.002,${entries}\nB,T,-300.000,300.006,5.000,${entries}`,
    );
    expectAt(reading, "T", [100.002, 300.003, 105.001]);
    const cov = resultOf(reading).worksheet.get("cov");
    [9, 1, 3].forEach((entry, j) => expect(cov.data[j] * 1e6).toBeCloseTo(entry, 6));
  });
});

describe("what the file does not say is asked", () => {
  const polar = "from,to,bearing,distance\nK1,T,48-30-13,347.131";

  test.each([
    ["X before Y, with no redundancy", "Pt,X,Y\nK1,1000,2000", polar, ["east"]],
    ["bare angles, with no redundancy", POINTS, "from,to,bearing,distance\nK1,T,48.3013,347.131", ["angles"]],
    ["an unknown column of numbers", BENCHMARK, "from,to,dh,setups\nRA,A,1.0,4\nA,RA,-1.0,6", ["role:2:4"]],
    ["an unknown unit", BENCHMARK, "from,to,dh,length [chains]\nRA,A,1.0,4\nA,RA,-1.0,6", ["role:2:4"]],
    ["a σ that no observation takes", POINTS, "from,to,bearing,sigma_dist\nK1,T,48-30-13,3", ["role:2:4"]],
    ["SD", POINTS, STATION.replace("HD", "SD"), ["role:2:4"]],
    ["one σ for two kinds", POINTS, "from,to,bearing,distance,sigma\nK1,T,48-30-13,347.131,5", ["role:2:5"]],
    ["a small σ, with no redundancy", BENCHMARK, "from,to,dh,sigma\nRA,A,1.0,0.002", ["length:2:4"]],
    ["headers that are exchanged", POINTS.replace("Easting,Northing", "Northing,Easting"), STATION, ["mirror"]],
    [
      "degrees that are packed",
      POINTS,
      "from,to,Hz [°],HD\nT,K1,191.1815,347.133\nT,K2,95.5706,219.316\nT,K3,301.2109,300.835",
      ["bare:2:3"],
    ],
    ["a name in another case", POINTS, STATION.replace("K2", "k2"), ["name:k2"]],
    [
      "a benchmark in another case, twice",
      BENCHMARK,
      "from,to,dh\nRA,A,1.0\nRA,B,2.0\nA,ra,-1.0\nB,ra,-2.0",
      ["name:ra"],
    ],
    ["a name with a digit doubled", POINTS, STATION.replace("K2", "K22"), ["name:K22"]],
    ["a name that breaks a line", BENCHMARK, "from,to,dh\nRA,N1,1.0\nN11,N2,2.0\nN2,RA,-3.0", ["name:N11"]],
    ["coordinates for every point", `${POINTS}\nT,1260,2230`, STATION, ["known:1"]],
    ["a cell that slipped", BENCHMARK, "from;to;dh;length\nRA;1.234;400", ["valueForName 2"]],
    ["decimal commas between commas", BENCHMARK, "from,to,dh\nRA,A,1,234", ["raggedRow 2"]],
    ["a quotation that swallows a row", BENCHMARK, 'from;to;dh;note\nRA;A;1;"big\nA;B;2;rock"', ["badQuotes 2"]],
    ["a foresight with no backsight", BENCHMARK, "point,BS,FS\nA,,1.0\nRA,1.5,\nB,,1.2", ["noBacksight 2"]],
    ["minutes of 60", POINTS, "from,to,bearing,min,sec\nK1,T,48,60,00", ["sexagesimalRange 2"]],
    ["a mistyped staff reading", BENCHMARK, "point,BS,IS,FS\nRA,1.5,,\nA,,1.2x0,\nB,,,1.2", ["unknownUnit 3"]],
    ["a row with other marks between its cells", BENCHMARK, "from;to;dh\nRA;A;1\nA B 1.234", ["valueForName 3"]],
    ["weights of two kinds", POINTS, "from,to,bearing,distance,p\nK1,T,48-30-13,347.131,2", ["mixedWeights"]],
    ["a row with no value", BENCHMARK, "from;to;dh\nRA;A;1\nA;B;", ["empty 3"]],
  ])("%s", (_, points, observations, expected) =>
    expect(obstacles(readBookTexts(points, observations))).toEqual(expected),
  );

  test("side shots in a series are not queried, and an answer joins two names", () => {
    expect(obstacles(readBookTexts(POINTS, `${STATION}\nT;K4;10-00-00;55.000`))).toEqual([]);
    expectAt(
      readBookTexts(POINTS, STATION.replace("K2", "k2"), { "name:k2": "K2" }),
      "T",
      [1260.0016, 2229.9986],
      2e-3,
    );
  });

  test("a new point is told from a listed one that is not observed by its place", () => {
    const polar = (distance) => `from,to,bearing,distance\nK1,K4,79-12-57,${distance}`;
    expect([100, 427.551].map((distance) => obstacles(readBookTexts(POINTS, polar(distance))))).toEqual([
      [],
      ["name:K4"],
    ]);
  });

  test("a blunder is left to the tests once no reading explains it", () => {
    const reading = readBookTexts(POINTS, STATION.replace("219.316", "219.816"), {}, { precisions: PRECISIONS });
    expect([obstacles(reading), reading.remarks.map(({ code }) => code)]).toEqual([[], ["newPoints", "grossMisfit"]]);
  });

  test("every line is read or listed as skipped", () => {
    const text =
      "Levelling, 4 May\nfrom;to;dh\n# morning\n#1;RA;1.0\nfrom;to;dh\nRA;#1;-1.0\nRA;B;see notes\nTotal;;0.0\nObserved with a bar-code staff";
    const { tables } = readBookTexts(BENCHMARK, text, { "skip:2": "7" });
    expect([tables[1].count, tables[1].skipped.map(({ line, reason }) => `${line} ${reason}`)]).toEqual([
      2,
      ["1 title", "3 comment", "5 header", "7 faulty", "8 total", "9 text"],
    ]);
  });
});
