import { describe, expect, test } from "vitest";
import { mark } from "../core/marking/mark";
import { PLAIN_NOTATION } from "../core/measure/print";
import { askedFunctions } from "../core/modelling/model";
import { sheetAsLatex } from "../sheet/output/latex";
import { hasModelLevel } from "../sheet/practice/levels";
import { hintsFor } from "../sheet/practice/model-hints";
import { formulaProgress, studentModel } from "../sheet/practice/model-level";
import { exerciseSheet, modelSheet } from "../sheet/practice/model-sheet";
import { solveTask } from "../sheet/task";
import { plainText } from "../text/message";
import { describeFormulaVerdict, describeShortfall } from "../text/practice/describe-model";
import { loadAllExamples } from "./contents";
import { exampleTask } from "./form";

const examples = await loadAllExamples();
const solvedExample = (id, method) =>
  solveTask(
    exampleTask(
      examples.find((example) => example.id === id),
      {},
      method,
    ),
  );
const numbered = (part, texts) => Object.fromEntries(texts.map((text, row) => [`${part}-${row + 1}`, text]));

/** A model in one line: the unknowns before a colon, then the equations, and after a bar the results. */
function typedFrom(line) {
  const [model, results = ""] = line.split("|");
  const [equations, unknowns = ""] = model.split(":").toReversed();
  return { unknowns, ...numbered("equation", equations.split(";")), ...numbered("result", results.split(";")) };
}

/** All that the student is told is wrong, each after its place. */
function complaints({ verdicts, shortfalls }) {
  return [
    ...[...verdicts]
      .filter(([, { kind }]) => kind !== "right")
      .map(([key, verdict]) => `${key}: ${plainText(describeFormulaVerdict(verdict, PLAIN_NOTATION), "en")}`),
    ...shortfalls.map((shortfall) => `model: ${plainText(describeShortfall(shortfall), "en")}`),
  ];
}

const COSINE = "√(x² + y² − 2xy cos A)";

/** The handouts' results: S to the digits on which one iteration of any model agrees, and D exactly. */
const ADJUSTMENTS = [
  {
    name: "parallelogram parametric",
    result: [41.15, 0.01],
    sound: [
      `A, y, x: alpha = A; c = ${COSINE}; b = y; a = x | xy sin A`,
      "p, q, e: a = p; b = q; c = e; α = acos((p² + q² − e²)/(2pq)) | pq √(1 − ((p² + q² − e²)/(2pq))²)",
      "x, S, A: a = x; b = S/(x sin A); c = √(x² + (S/(x sin A))² − 2S cos(A)/sin(A)); α = A | S = S",
      `x, S, A: a = x; b = S; c = ${COSINE.replaceAll("y", " S")}; α = A | x S sin A`,
      "x, y, B: a = x; b = y; c = √(x² + y² + 2xy cos B); α = 180° − B | xy sin B",
      "u, w, h: a = u; b = √(w² + h²); c = √((u − w)² + h²); α = atan(h/w) | S = u h",
    ],
    unsound: [
      [
        "x, y, A: a = x; b = y; c = √(x² + y² + 2xy cos A); α = A",
        /^equation-3: .*does not hold.*differ by 5\.0.* m.*wrong sign/,
      ],
      ["x, y, A: a = x; b = y; c = x² + y² − 2xy cos A; α = A", /^equation-3: .*m.* m²/],
      ["x, y, B: a = x; b = y; c = √(x² + y² + 2xy cos B); α = 180 − B", /^equation-4: .*write 180°/],
      ["a, y, A: b = y", /^unknowns: .*another name for the unknown a/],
      ["x, x, A: a = x", /^unknowns: .*listed x twice/],
      [
        "x, h, A: a = x; b = h sin A; c = √((x − h/tan A)² + h²); α = A",
        /^model: At least one of the equations 1, 2, 3, 4 is wrong.*Check equations 2, 3 first/,
      ],
      [`x, y, A: a = x; b = y; c = ${COSINE}`, /^model: .*do not appear in any equation yet: α/],
      [`x, y, A, z: a = x; b = y; c = ${COSINE}; α = A`, /^unknowns: .*do not determine z/],
      ["x, y, z, A: a = x; b = y; c = z; α = A", /^model: .*too many unknowns/],
      [`x, y, A: a = x; b = y; c = ${COSINE}; α = A; a = x`, /^equation-5: .*already|^equation-5: .*two/],
    ],
  },
  {
    name: "parallelogram condition",
    result: [41.15, 0.01],
    sound: [
      "c = √(a² + b² − 2ab cos α) | ab sin α",
      "cos α = (a² + b² − c²)/(2ab) | ½√(4a²b² − (a² + b² − c²)²)",
      "(a − b cos α)² + (b sin α)² − c² = 0 | b sin(α) a",
    ],
    unsound: [
      ["c² = a² + b²", /^equation-1: .*does not hold.*m²/],
      ["c² = a² + b² − 2ab sin α", /^equation-1: .*does not hold.*sine and the cosine/],
      ["c = a² + b² − 2ab cos α", /^equation-1: .*m.* m²/],
      ["c² = a² + b² − 2ab cos α; c = √(a² + b² − 2ab cos α)", /^equation-2: .*follows from equation 1/],
      ["a + b = b + a", /^equation-1: .*no condition/],
    ],
  },
  {
    name: "repeated-distance condition",
    result: [32.51, 1e-9],
    sound: [
      "d1 = d2; d2 = d3; d3 = d4 | d4",
      "d₁ + d₂ = d₃ + d₄; d₁ = d₂; d₃ − d₄ = 0 | (d₁ + d₂)/2",
      "d4 = d1; d4 = d2; 2 d4 = 2 d3 | d2",
    ],
    unsound: [
      ["d1 = d2; d2 = d3; d1 = d3", /^equation-3: .*follows from equations 1, 2/],
      ["d1 = d2; d3 = d4", /^model: Write 1 more equation/],
      ["d1 = d2; d2 = d3; d3 = d4; d4 = d1", /^model: Remove 1 equation/],
      ["d1 = d2; d2 = d3; d3 = 2 d4", /^equation-3: .*does not hold.*32\.5 m/],
      ["d1 = d2; d2 = d3; d4 = 32.51", /^equation-3: .*would not hold for others/],
    ],
  },
  {
    name: "repeated-distance parametric",
    sound: [
      "s: d4 = s; d3 = s; d2 = s; d1 = s",
      "h: d1 = 2h; d2 = 2h; d3 = 2h; d4 = 2h",
      "z: d1 + v = 32.5 + z; d2 − z = 32.5; d3 = 32.5 + z; z + 32.5 = d4",
    ],
    unsound: [
      ["D: d1 = D; d2 = D; d3 = D", /^model: .*do not appear in any equation yet: d₄/],
      ["D: d1 = D; d2 = D; d3 = 2D; d4 = D", /^equation-3: .*does not hold/],
      ["D, E: d1 = D + E; d2 = D + E; d3 = D + E; d4 = D + E", /^unknowns: .*do not determine D, E/],
      ["D, E: d1 = D; d2 = D; d3 = E; d4 = E", /^model: .*too many unknowns/],
      ["D: d1 = D; d2 = D; d3 = D; d4 = D²", /^equation-4: .*m.* m²/],
    ],
  },
];

describe.each(ADJUSTMENTS)("$name", ({ name, result, sound, unsound }) => {
  const reference = solvedExample(...name.split(" "));
  test.each(sound)("accepts %s", (line) => {
    const student = studentModel(reference, typedFrom(line));
    expect(complaints(student)).toEqual([]);
    expect(student.hasResults).toBe(true);
    const { worksheet } = student.solved.solution;
    if (result) expect(Math.abs(worksheet.get("y").data[0] - result[0])).toBeLessThan(result[1]);
    else expect(worksheet.get("lHat").data[0]).toBeCloseTo(32.51, 9);
  });
  test.each(unsound)("rejects %s", (line, message) => {
    const student = studentModel(reference, typedFrom(line));
    expect(student.solved).toBeUndefined();
    expect(complaints(student)).toContainEqual(expect.stringMatching(message));
  });
});

/** Sound models, each with its own unknowns. Every faulty model below is one of them with a single equation changed. */
const SOUND_MODELS = [
  ["parallelogram", `x, y, A: a = x; b = y; c = ${COSINE}; α = A`],
  ["parallelogram", "x, h, A: a = x; b = h/sin(A); c = √((x − h/tan(A))² + h²); α = A"],
  ["parallelogram", "u, w, h: a = u; b = √(w² + h²); c = √((u − w)² + h²); α = atan(h/w)"],
  ["parallelogram", "p, q, e: a = p; b = q; c = e; α = acos((p² + q² − e²)/(2pq))"],
  ["parallelogram", "x, y, B: a = x; b = y; c = √(x² + y² + 2xy cos(B)); α = 180° − B"],
  ["parallelogram", "w, z, h: a = w + z; b = √(w² + h²); c = √(z² + h²); α = atan(h/w)"],
  ["parallelogram", "R, A, G: a = 2R sin(A + G); b = 2R sin(G); c = 2R sin(A); α = A"],
  ["repeated-distance", "h: d1 = 2h; d2 = 2h; d3 = 2h; d4 = 2h"],
  ...["levelling-network", "levelling-blunder", "new-point"].map((id) => {
    const { unknowns, equations } = solvedExample(id, "parametric").problem;
    return [id, `${unknowns.map(({ name }) => name).join(", ")}: ${equations.join("; ")}`];
  }),
];

const SLIPS = [
  [/ [+] /, " − "],
  [/ [−-] /, " + "],
  ["sin", "cos"],
  ["cos", "sin"],
  ["/", "*"],
  [/\/sin\(A\)/, ""],
  ["h/w", "w/h"],
  [/2(?=[a-zR])/, ""],
  [/= (.*)/, "= 1.1*($1)"],
];

test.each(SOUND_MODELS)("in %s with %s, one faulty equation never gets another one blamed", (id, line) => {
  const reference = solvedExample(id, "parametric");
  const sound = typedFrom(line);
  expect(complaints(studentModel(reference, sound))).toEqual([]);
  for (const key of Object.keys(sound).filter((each) => each.startsWith("equation")))
    for (const faulty of new Set(SLIPS.map(([from, to]) => sound[key].replace(from, to)))) {
      const { verdicts, shortfalls, solved } = studentModel(reference, { ...sound, [key]: faulty });
      // The change may give another sound model, in which an unknown means something else.
      if (solved) continue;
      const blamed = [...verdicts].filter(([, { kind }]) => kind !== "right").map(([place]) => place);
      const inConflict = shortfalls.flatMap(({ rows = [] }) => rows.map((row) => `equation-${row + 1}`));
      expect(blamed, faulty).toEqual(inConflict.includes(key) ? [] : [key]);
      expect(verdicts.get(key)?.kind, faulty).not.toBe("right");
    }
});

test("two equations against two are not decided by their order", () => {
  const typed = typedFrom("D: d1 = 2D; d2 = 2D; d3 = D; d4 = D");
  expect(complaints(studentModel(solvedExample("repeated-distance", "parametric"), typed))).toEqual([
    expect.stringMatching(/^model: At least one of the equations 1, 2, 3, 4 is wrong/),
  ]);
});

test("the model is done without the formulas of its optional steps", () => {
  const isDone = (typed) => {
    const student = studentModel(solvedExample("parallelogram"), typed);
    return formulaProgress(student, modelSheet(student, PLAIN_NOTATION)).isDone;
  };
  const typed = {
    ...typedFrom(`x, y, A: a = x; b = y; c = ${COSINE}; α = A | xy sin A`),
    "derivative-F_3-by-x": `−(x − y cos A)/${COSINE}`,
    "derivative-F_3-by-y": `−(y − x cos A)/${COSINE}`,
    "derivative-F_3-by-A": `−xy sin A/${COSINE}`,
  };
  expect(isDone(typed)).toBe(true);
  expect(isDone({ ...typed, "derivative-F_3-by-A": "" })).toBe(false);
  expect(isDone({ ...typed, "result-1": "" })).toBe(false);
});

describe("the traverse", () => {
  const reference = solvedExample("open-traverse");
  const BEARINGS = ["bearing(y_A, x_A, y_B, x_B)", "ν₀ + β₁ − 180°", "ν₁ + β₂ − 180°", "ν₂ + β₃ − 180°"];
  const legs = (axis, of) => [1, 2, 3].map((leg) => `${leg === 1 ? `${axis}_B` : `${axis}_${leg - 1}`} + ${of(leg)}`);
  const interleaved = (ys, xs) => ys.flatMap((y, leg) => [y, xs[leg]]);
  const CHAINED = interleaved(
    legs("y", (leg) => `d${leg} sin ν${leg}`),
    legs("x", (leg) => `d${leg} cos ν${leg}`),
  );
  const typed = (bearings, results) => ({ ...numbered("definition", bearings), ...numbered("equation", results) });
  const turned = (leg) =>
    `(ν0 + ${[1, 2, 3]
      .slice(0, leg)
      .map((k) => `β${k}`)
      .join(" + ")} − ${leg * 180}°)`;

  test.each([
    ["from the point before", BEARINGS, CHAINED],
    [
      "with 180° added",
      ["atan((y_B − y_A)/(x_B − x_A)) + 180°", "ν0 + 180° + β1", "ν1 + β2 + π", "ν0 + β1 + β2 + β3 − 180°"],
      CHAINED,
    ],
    [
      "with the angles written out",
      BEARINGS,
      interleaved(
        legs("y", (leg) => `d${leg} sin${turned(leg)}`),
        legs("x", (leg) => `cos${turned(leg)} * d${leg}`),
      ),
    ],
  ])("accepts it %s", (_, bearings, results) => {
    const student = studentModel(reference, typed(bearings, results));
    expect(complaints(student)).toEqual([]);
    expect(student.solved.solution.worksheet.get("y").data[0]).toBeCloseTo(461444.68, 3);
  });

  test.each([
    [BEARINGS.with(1, "ν₀ + β₁"), CHAINED, /^definition-2: .*left out the 180°/],
    [BEARINGS.with(1, "ν₀ + β₁ − 180"), CHAINED, /^definition-2: .*write 180°/],
    [BEARINGS.with(0, "bearing(y_B, x_B, y_A, x_A)"), CHAINED, /^definition-1: .*swapped the two points/],
    [BEARINGS, CHAINED.with(0, "y_B + d1 cos ν1"), /^equation-1: .*sine and the cosine/],
    [BEARINGS, CHAINED.with(1, "d1 cos ν1"), /^equation-2: .*left out the term x_B/],
    [BEARINGS, CHAINED.with(2, "y_1 + β2"), /^equation-3: .*(m|rad).* (m|rad)/],
  ])("rejects %j with %j", (bearings, results, message) => {
    const student = studentModel(reference, typed(bearings, results));
    expect(student.hasResults).toBe(false);
    expect(complaints(student)).toEqual([expect.stringMatching(message)]);
  });
});

describe("a derivative of the cosine rule", () => {
  const reference = solvedExample("parallelogram");
  const model = typedFrom(`x, y, A: a = x; b = y; c = ${COSINE}; α = A | xy sin A`);
  const withDerivative = (text) => studentModel(reference, { ...model, "derivative-F_3-by-A": text });

  test.each([
    [`−xy sin A/${COSINE}`, undefined],
    [`−1/(2${COSINE})`, /derivative of the inner function/],
    [`xy sin A/${COSINE}`, /wrong sign/],
    [`−2xy sin A/${COSINE}`, /keep the 2 in the denominator/],
    [`−x sin A/${COSINE}`, /left out the factor y/],
    [`−xy sin(180 − A)/${COSINE}`, /write 180°/],
    ["−xy sin(A)/c", /used your equations to simplify the derivative/],
  ])("%s", (text, message) =>
    expect(complaints(withDerivative(text))).toEqual(message ? [expect.stringMatching(message)] : []),
  );

  test("that is wrong is followed by its numbers", () => {
    const { solved, written } = withDerivative(`xy sin A/${COSINE}`);
    const slope = (48 * Math.sin(Math.PI / 3)) / Math.sqrt(52);
    const answers = [
      [{ id: "B", row: 2, column: 2 }, { text: slope.toFixed(4) }],
      [{ id: "N", row: 0, column: 2 }, { text: ((-5 / Math.sqrt(52)) * slope).toFixed(4) }],
    ];
    const verdicts = [...mark(solved.solution, answers, { allowed: { written } }).values()];
    expect(verdicts).toMatchObject(Array(2).fill({ kind: "follows", origin: { id: "B", row: 2, column: 2 } }));
  });
});

const settings = examples
  .flatMap((example) => example.methods.map((method) => [example.id, method, solvedExample(example.id, method)]))
  .filter(([, , reference]) => hasModelLevel(reference));

describe.each(settings)("%s (%s)", (_, method, reference) => {
  const { problem, solution } = reference;
  const datum = (problem.correctionConstraints ?? []).map(({ coefficients }) => {
    const at = (name) => solution.path[0].x[solution.model.slots.get(name).index];
    return `${Object.entries(coefficients)
      .map(([name, factor]) => `(${factor})*(${name} - (${at(name)}))`)
      .join(" + ")} = 0`;
  });
  const typed = {
    unknowns: (problem.unknowns ?? []).map(({ name }) => name).join(", "),
    ...numbered("equation", [...(problem.equations ?? []), ...(problem.constraints ?? []), ...datum]),
    ...Object.fromEntries(askedFunctions(reference).map(({ key, list, row }) => [key, problem[list][row].formula])),
  };

  test("accepts its own model, and has hints for each blank", () => {
    const student = studentModel(reference, typed);
    expect(complaints(student)).toEqual([]);
    const blanks = modelSheet(student, PLAIN_NOTATION)
      .steps.flatMap(({ blocks }) => blocks)
      .flatMap((block) =>
        block.kind === "formulaBlanks" ? (block.blanks === "equations" ? [{ key: "equation-1" }] : block.blanks) : [],
      );
    expect(blanks.map(({ key }) => key)).toEqual(
      expect.arrayContaining([...student.derivatives, ...askedFunctions(reference)].map(({ key }) => key)),
    );
    for (const { key } of blanks) expect(hintsFor(student, typed, key), key).toHaveLength(3);
  });

  test("gives no formula away before it is written", () => {
    const sheet = exerciseSheet(reference, PLAIN_NOTATION, "model");
    // The check of a traverse's misclosures has formulas of its own, none of which is asked for.
    const steps = sheet.steps.filter(({ blocks }) => !blocks.some(({ anchor }) => anchor === "sides"));
    const latex = sheetAsLatex({ ...sheet, steps }, "en");
    expect(latex).toContain("\\hrulefill");
    expect(latex).not.toMatch(/\\equiv|\\partial|\\sin|\\cos|\\sqrt\{[a-z(]/);
  });
});
