import fc from "fast-check";
import { zipSync } from "fflate";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { studentProblem } from "../../core/assignments/student-problem";
import { handedFilesIn } from "../../core/marks/handed-files";
import { gradingWorksheetText, participantOf, readGradingWorksheet, recogniseColumns } from "../../core/marks/moodle";
import { assignmentOf, bytesOf, handInOf } from "../../testing/hand-ins";
import { LOOP, loopAnswers, RECTANGLE, rectangleAnswers } from "../../testing/plain-exercises";
import { runs } from "../../testing/sweep";
import { plainText } from "../../text/message";
import { wrongSteps } from "./class-errors";
import { compareHandIns, isAttempted, markRows, notHandedIn, partColumns } from "./class-marks";
import { fillWorksheet } from "./fill-worksheet";
import { markHandIn } from "./mark-hand-in";
import { marksAsCsv } from "./marks-csv";
import { commentFor, describeTrouble, notesOn } from "./wording";

const ASSIGNMENT = assignmentOf([LOOP, RECTANGLE], { followShare: 0.6 });
const dataOf = (index, number) =>
  studentProblem(ASSIGNMENT, index, number).observations.map(({ value }) => parseFloat(value.replace("−", "-")));
const misclosure = (h) => -(h[0] + h[1] + h[2]);

function handIn(name, number, loop = loopAnswers, rectangle = rectangleAnswers) {
  return handInOf(ASSIGNMENT, name, number, [loop(dataOf(0, number)), rectangle(dataOf(1, number))]);
}

/** `files` are hand-ins or bytes, by their paths. */
function marked(files, choices = {}, assignment = ASSIGNMENT) {
  const results = Object.entries(files)
    .flatMap(([path, file]) => handedFilesIn(assignment, path, file instanceof Uint8Array ? file : bytesOf(file)))
    .map((file) => (file.handIn ? markHandIn(assignment, file) : file));
  const rows = markRows(assignment, compareHandIns(results.filter((result) => result.handIn)), choices);
  return { rows, unmarked: results.filter((result) => result.trouble) };
}

const rowOf = (...work) => marked({ "a.json": handIn("Ana", "101", ...work) }).rows[0];
const commentOf = (row) =>
  commentFor(ASSIGNMENT, row)
    .map((said) => plainText(said, "en"))
    .join(" ");
const inMoodle = (name, id, file = "a.json") => `${name}_${id}_assignsubmission_file/${file}`;

describe("points by part", () => {
  test("sound work earns all, also with another reference variance", () => {
    expect(rowOf().points).toEqual([1, 2, 3, 1, 3]);
    expect(rowOf((h) => loopAnswers(h, { q: [0.25, 0.25, 1] })).points).toEqual([1, 2, 3, 1, 3]);
  });

  test("a mistake costs once, and what follows earns the instructor's share", () => {
    // Q is half of 1b. All of 1c follows: 3 × 0.6.
    const row = rowOf((h) => loopAnswers(h, { f: -misclosure(h) }));
    expect(row.points).toEqual([1, 1, 1.8, 1, 3]);
    expect(commentOf(row)).toMatch(/^1b \(f.?\): .*sign.* In 1c, .* 60% of its points\.$/);
  });

  test("what follows from a misclosure of 0 is trivial, and earns nothing", () => {
    const row = rowOf((h) => loopAnswers(h, { f: 0 }));
    expect(row.points).toEqual([1, 1, 0, 1, 3]);
    expect(commentOf(row)).toContain("left nothing to compute");
  });

  test("a mistake in the optional working costs the first answer that it changes", () => {
    // k = f/6 is doubled, so v is lost, and lHat earns 1.5 × 0.6.
    const withWrongK = (h) => ({
      ...loopAnswers(h, { f: 2 * misclosure(h) }),
      "f:0,0": loopAnswers(h)["f:0,0"],
      "k:0,0": (misclosure(h) / 3).toPrecision(8),
    });
    expect(rowOf(withWrongK).points).toEqual([1, 2, 0.9, 1, 3]);
  });

  test("too few digits earn half, and an empty or unreadable answer nothing", () => {
    const row = rowOf(
      () => ({ "r:0,0": "one" }),
      ([a, b]) => ({ "y:0,0": (a * b).toFixed(0) }),
    );
    expect(row.points).toEqual([0, 0, 0, 0.5, 0]);
    expect(notesOn(ASSIGNMENT, row, [row]).map(({ code }) => code)).toEqual(["unreadable"]);
  });

  test("a verdict or a mark in the file is not read", () => {
    const file = {
      ...handIn(
        "Ana",
        "101",
        () => ({ "r:0,0": 2 }),
        () => ({}),
      ),
      total: 10,
    };
    Object.assign(file.exercises[0].answers["r:0,0"], { verdict: "right", replaced: { text: "1" }, isRevealed: true });
    expect(marked({ "a.json": file }).rows[0].total).toBe(0);
  });

  test("equations and derivatives earn their parts", () => {
    const asking = (problem, formulas) => ({
      ...problem,
      exercise: { ...problem.exercise, parts: [{ text: "Write.", points: 4, formulas }] },
    });
    const assignment = assignmentOf([asking(LOOP, ["equations"]), asking(RECTANGLE, ["equations", "derivatives"])]);
    const pointsFor = (...formulas) =>
      marked({ "a.json": handInOf(assignment, "Ana", "101", [{}, {}], formulas) }, {}, assignment).rows[0].points;
    const written = { "equation-1": "b a", "derivative-S-by-a": "b", "derivative-S-by-b": "a" };
    expect(pointsFor({ "equation-1": "h_3 = -h_1 - h_2" }, written)).toEqual([4, 4]);
    expect(pointsFor({ "equation-1": "h_3 = h_1 + h_2" }, { ...written, "derivative-S-by-b": "2a" })).toEqual([0, 3]);
    expect(pointsFor({}, {})).toEqual([0, 0]);
  });

  describe("a wrong formula costs once", () => {
    const withFormulas = (problem, formulas) => ({
      ...problem,
      exercise: { ...problem.exercise, parts: [{ text: "Write.", points: 4, formulas }, ...problem.exercise.parts] },
    });
    const pointsFor = (problem, asked, formulas, answers) => {
      const assignment = assignmentOf([withFormulas(problem, asked)], { followShare: 0.6 });
      const data = studentProblem(assignment, 0, "101").observations.map(({ value }) =>
        parseFloat(value.replace("−", "-")),
      );
      const file = handInOf(assignment, "Ana", "101", [answers(data)], [formulas]);
      return marked({ "a.json": file }, {}, assignment).rows[0].points;
    };
    const loopPoints = (equation, answers) => pointsFor(LOOP, ["equations"], { "equation-1": equation }, answers);

    test("in a condition", () => {
      // With A = [1 1 2], Qe = 1 + 1 + 4·4 = 18. Q is right, and f, v and lHat earn 0.6.
      const answers = (h) => {
        const f = -(h[0] + h[1] + 2 * h[2]);
        const v = [f / 18, f / 18, (8 * f) / 18];
        const rows = v.flatMap((value, i) => [
          [`v:${i},0`, value.toFixed(7)],
          [`lHat:${i},0`, (h[i] + value).toFixed(7)],
        ]);
        return { ...loopAnswers(h, { f }), ...Object.fromEntries(rows) };
      };
      expect(loopPoints("h_1 + h_2 + 2 h_3 = 0", answers)).toEqual([0, 1, 1.6, 1.8]);
    });

    test("in a function, whose derivatives follow too", () => {
      const formulas = { "equation-1": "a b / 2", "derivative-S-by-a": "b / 2", "derivative-S-by-b": "a / 2" };
      const answers = ([a, b]) => ({ ...rectangleAnswers([a, b], [b / 2, a / 2]), "y:0,0": ((a * b) / 2).toFixed(4) });
      expect(pointsFor(RECTANGLE, ["equations", "derivatives"], formulas, answers)).toEqual([1.2, 0.6, 1.8]);
    });

    test("and costs no number that was computed with the right one", () =>
      expect(loopPoints("h_3 = h_1 + h_2", (h) => loopAnswers(h, { q: [0.25, 0.25, 1] }))).toEqual([0, 1, 2, 3]));

    test("unless it leaves nothing to compute", () =>
      expect(
        pointsFor(RECTANGLE, ["equations"], { "equation-1": "a^2" }, ([a]) => ({ "y:0,0": (a * a).toFixed(4) })),
      ).toEqual([0, 0, 0]));
  });

  test("a student who keeps the original exercise's standard deviations is asked about it", () => {
    const draws = { ...RECTANGLE.exercise.draws, precisions: [{ of: ["a"], choices: ["7 cm"] }] };
    const assignment = assignmentOf([{ ...RECTANGLE, exercise: { ...RECTANGLE.exercise, draws } }]);
    const data = studentProblem(assignment, 0, "101").observations.map(({ value }) => parseFloat(value));
    const [row] = marked(
      { "a.json": handInOf(assignment, "Ana", "101", [rectangleAnswers(data)]) },
      {},
      assignment,
    ).rows;
    expect(row.points).toEqual([1, 1.5]);
    expect(plainText(commentFor(assignment, row)[0], "en")).toContain("standard deviations of the original exercise?");
  });

  test("a changed mark replaces the computed one", () => {
    const files = { "a.json": handIn("Ana", "101") };
    const [row] = marked(files, { [marked(files).rows[0].key]: { points: { "0/2": 0.25 }, comment: "See me." } }).rows;
    expect([row.total, commentOf(row)]).toEqual([7.25, "See me. The instructor set the points for 1c."]);
  });
});

describe("what is listed", () => {
  const notesIn = ({ rows }) =>
    rows.map((row) => [row.handIn.name, ...notesOn(ASSIGNMENT, row, rows).map(({ code }) => code)].join(" "));

  test("each file that cannot be marked, while the rest is marked", () => {
    const sound = handIn("Ana", "101");
    const { rows, unmarked } = marked({
      "cut.json": bytesOf(sound).subarray(0, 200),
      "empty.json": new Uint8Array(),
      "other.json": { ...sound, assignment: { ...sound.assignment, id: "week-2" } },
      "older.json": { ...sound, assignment: { ...sound.assignment, fingerprint: "x" } },
      "cut.zip": zipSync({ a: bytesOf(sound) }).subarray(0, 200),
      "all.zip": zipSync({
        "scan.pdf": new TextEncoder().encode("%PDF"),
        "a.txt": bytesOf(sound),
        "in.zip": zipSync({}),
      }),
    });
    expect(rows.map(({ total }) => total)).toEqual([10]);
    expect(unmarked.map(({ trouble }) => trouble.code).join(" ")).toBe(
      "damaged emptyFile otherAssignment otherVersion archiveDamaged unwanted innerArchive",
    );
  });

  test("two from one student count only once one is chosen, and a third asks again", () => {
    const files = { "1.json": handIn("Ana Novak", "101"), "2.json": handIn("novak ana", "101", () => ({})) };
    const { rows } = marked(files);
    expect(rows.map(({ standing }) => standing)).toEqual(["undecided", "undecided"]);
    const choices = { [rows[0].key]: { counts: true }, [rows[1].key]: { counts: false } };
    expect(marked(files, choices).rows.map(({ standing }) => standing)).toEqual(["counts", "setAside"]);
    const three = marked({ ...files, "3.json": handIn("Ana Novak", "110") }, choices);
    expect(three.rows.map(({ standing }) => standing)).toEqual(Array(3).fill("undecided"));
  });

  test("the same file twice, and one student number twice", () => {
    const ana = handIn("Ana", "101");
    expect(notesIn(marked({ "1.json": ana, "2.json": ana }))).toEqual(["Ana copies"]);
    expect(notesIn(marked({ "1.json": ana, "2.json": handIn("Bor", " 101") }))).toEqual([
      "Ana sameNumber",
      "Bor sameNumber",
    ]);
    expect(notesIn(marked({ [inMoodle("Ana", 1)]: ana, [inMoodle("Bor", 2)]: ana }))).toEqual([
      "Ana sameNumber",
      "Ana sameNumber",
    ]);
  });

  test("answers copied from sound or from mistaken work, and never their source", () => {
    const mistaken = handIn(
      "Bor",
      "102",
      (h) => loopAnswers(h, { f: -misclosure(h) }),
      ([a, b]) => rectangleAnswers([a, b], [a, b]),
    );
    const sound = handIn("Ana", "101");
    const copy = (source, name, studentNumber) => ({ ...source, name, studentNumber });
    expect(
      notesIn(marked({ a: sound, b: mistaken, c: copy(sound, "Cene", "103"), d: copy(mistaken, "Dana", "104") })),
    ).toEqual(["Ana", "Bor", "Cene fitsOthers fitsOthers", "Dana fitsOthers fitsOthers"]);
  });

  test("nobody in a class where wrong signs give others' residuals", () => {
    const work = (student) => (h) =>
      Object.fromEntries(
        Object.entries(loopAnswers(h, { f: misclosure(h) * (-1) ** student })).filter(
          ([key]) => student % 4 !== 1 || !key.startsWith("lHat"),
        ),
      );
    const files = Array.from({ length: runs(40, 16) }, (_, student) => [
      student,
      handIn(`S${student}`, `${200 + student}`, work(student)),
    ]);
    expect(marked(Object.fromEntries(files)).rows.flatMap(({ fitsOthers }) => fitsOthers.flat())).toEqual([]);
  });
});

describe("what is missing", () => {
  test("a part with a wrong or unreadable answer is attempted, and an empty one is not", () => {
    const row = rowOf(
      () => ({ "r:0,0": 7, "f:0,0": "?" }),
      () => ({}),
    );
    expect(partColumns(ASSIGNMENT).map((column) => isAttempted(row, column))).toEqual([
      true,
      true,
      false,
      false,
      false,
    ]);
  });

  test("the class list is matched by number, and by name only in a line without one", () => {
    const { rows } = marked({ a: handIn("Ana Novak", "101"), b: handIn("Bor Žagar", "102") });
    const list = "A. Novak (101)\n\nzagar bor\nAna Novak 103\nCene\nCene";
    expect(notHandedIn(list, rows)).toEqual(["Ana Novak 103", "Cene"]);
  });
});

describe("what the class got wrong", () => {
  const exampleOf = (loop, rectangle = () => ({})) => wrongSteps([rowOf(loop, rectangle)])[0].errors[0].example;

  test("an example's two values are in one unit, however the answer was typed", () => {
    const [a, b] = dataOf(1, "101");
    const { given, right } = exampleOf(
      () => ({}),
      () => ({ "y:0,0": "1,5e2" }),
    ).values;
    expect([parseFloat(given), Math.round(parseFloat(right.replace("\\,", "")) - a * b)]).toEqual([
      150,
      expect.closeTo(0),
    ]);
    expect(given.replace(/^[\d.]+/, "")).toBe(right.replace(/^[\d.]+/, ""));
    expect(exampleOf(() => ({ "f:0,0": "250 mm" })).values.given).toMatch(/^0\.250*\D+m/);
  });

  test("a cause has the formula that was used beside the right one, and an unexplained answer the right one", () => {
    const equalSplit = (h) =>
      Object.fromEntries([0, 1, 2].map((row) => [`v:${row},0`, (misclosure(h) / 3).toFixed(6)]));
    const { used, right } = exampleOf(equalSplit).formulas;
    const residuals = (tex) => tex.replace(/\\mathbf|[{} ]/g, "").split("v=")[1];
    expect([residuals(used), residuals(right)]).toEqual(["A^Tk", "QA^Tk"]);
    expect(exampleOf(() => ({ "v:0,0": "0.7391" })).formulas).toEqual({
      right: expect.stringMatching(/v.*=.*Q.*A.*k/),
    });
  });

  test("counts students by step and cause, without what follows and without names", () => {
    const turned = (h) => loopAnswers(h, { f: -misclosure(h) });
    const { rows } = marked({
      a: handIn("Ana", "101", turned),
      b: handIn("Bor", "102", turned),
      c: handIn("Cene", "103", undefined, () => ({ "y:0,0": "Cene" })),
      d: handIn("Dana", "104", () => ({})),
    });
    const steps = wrongSteps(rows);
    expect(steps.map(({ exercise, students, of }) => [exercise, students, of])).toEqual([
      [0, 2, 3],
      [1, 1, 4],
    ]);
    expect(JSON.stringify(steps)).not.toMatch(/Ana|Bor|Cene|Dana|"10\d"/);
  });

  test("a cause that is only asked about is a question to the student, and is counted apart", () => {
    // A count may equal another by chance, so its cause is never established.
    const { rows } = marked({
      a: handIn(
        "Ana",
        "101",
        () => ({ "r:0,0": 3 }),
        () => ({}),
      ),
    });
    const [error] = rows[0].exercises[0].errors;
    expect(rows[0].exercises[0].verdicts.get("r:0,0")).toMatchObject({ kind: "wrong", isCertain: false });
    expect([error.kind, wrongSteps(rows)[0].errors[0].example.kind]).toEqual(["likely", "likely"]);
    expect(plainText(error.cause, "en")).toContain("?");
    expect(commentOf(rows[0])).toContain(plainText(error.cause, "en"));
  });
});

describe("the CSV file", () => {
  test("keeps names, numbers, comments and paths as text, whichever mark splits the row", () => {
    const files = { "=a.json": handIn('=1+1;@SUM(A1),-2\n+3"', "0123"), "+b.json": new Uint8Array() };
    const { rows, unmarked } = marked(files, { [marked(files).rows[0].key]: { comment: "=HYPERLINK(1)" } });
    for (const language of ["en", "sl"]) {
      const csv = marksAsCsv(ASSIGNMENT, rows, unmarked, language);
      expect(csv).not.toMatch(/(^|[;,\t\n])[\s"]*[-+=@]/);
      const { data } = Papa.parse(csv, { skipEmptyLines: true });
      expect(data.map((cells) => cells.length)).toEqual([12, 12, 12]);
      expect(data[1].slice(1, 9)).toEqual(["'0123", "1", "2", "3", "1", "3", "10", "10"]);
    }
  });
});

describe("Moodle", () => {
  test.each([
    "Ana Novak_71_assignsubmission_file/a_1_.json",
    "Ana Novak_71_assignsubmission_file_/a.json",
    "Ana Novak_71_assignsubmission_file_a.json",
    "week_1/Ana Novak_71_assignsubmission_file/a.json",
  ])("%s names its participant", (path) => expect(participantOf(path)).toEqual({ name: "Ana Novak", id: "71" }));

  const files = {
    [inMoodle("Ana", 71)]: handIn("Ana", "101", (h) => loopAnswers(h, { f: -misclosure(h) })),
    [inMoodle("Bor", 72)]: handIn("Bor", "102"),
    [inMoodle("Bor", 72, "b.json")]: handIn("Bor", "102", () => ({})),
    "loose.json": handIn("Cene", "103"),
  };

  test("its worksheet gets grades on its own scale with its own decimal mark, and keeps every other cell", () => {
    const text =
      'Identifier,"Full name",Grade,"Maximum Grade","Feedback comments"\n"Participant 71","N, Ana",,"25,00",\n"Participant 72",Bor,,"25,00",old\n"Participant 73",Cene,,"25,00",\n';
    const worksheet = readGradingWorksheet(text);
    const { rows } = marked(files, { [marked(files).rows[0].key]: { comment: "a < b & <i>c</i>;=1" } });
    const filled = fillWorksheet(ASSIGNMENT, rows, worksheet, recogniseColumns(worksheet), "en");
    const [head, ana, ...others] = readGradingWorksheet(gradingWorksheetText(filled.worksheet)).rows;
    expect([head, ...others]).toEqual(worksheet.rows.toSpliced(1, 1));
    // 7.8 of 10.
    expect(ana.slice(0, 4)).toEqual(["Participant 71", "N, Ana", "19,50", "25,00"]);
    expect(ana[4]).toMatch(/^<p>a &lt; b &amp; &lt;i&gt;c&lt;\/i&gt;;<span>=<\/span>1<\/p><p>1b .*sign/);
    expect(filled.remarks.map((said) => plainText(said, "en")).join("\n")).toMatch(
      /scaled to 25\.\n.*which hand-in counts: Bor.*\n.*yourself: Cene.*\n.*unchanged: Cene/,
    );
  });

  test("a group's grade goes to all its members, and not to the student who has the group's id", () => {
    const worksheet = readGradingWorksheet(
      "Identifier,Group,Grade\nParticipant 71,Team_A: 1,\nParticipant 72,Team_A: 1,\nParticipant 73,Team B,\n",
    );
    const { rows } = marked({ [inMoodle("Team A 1", 73)]: handIn("Ana", "101") });
    const filled = fillWorksheet(ASSIGNMENT, rows, worksheet, recogniseColumns(worksheet), "en");
    expect(filled.worksheet.rows.map((cells) => cells[2])).toEqual(["Grade", "10.00", "10.00", ""]);
  });

  test("a column in an unknown language is not guessed", () => {
    const worksheet = readGradingWorksheet("ID,Name,Bewertung,Bestwertung\nTeilnehmer/in71,Ana,,10\n");
    expect(recogniseColumns(worksheet)).toEqual({ identifier: 0 });
  });
});

describe("a changed hand-in", () => {
  const sound = handIn("Ana", "101");

  function expectListedOrMarked(bytes) {
    const { rows, unmarked } = marked({ "a.json": bytes });
    expect(rows.length + unmarked.length).toBe(1);
    expect(unmarked.filter(({ trouble }) => trouble.code === "failed")).toEqual([]);
    for (const { trouble } of unmarked) expect(plainText(describeTrouble(trouble), "sl")).not.toBe("");
    for (const { total } of rows) expect(total >= 0 && total <= 10).toBe(true);
    wrongSteps(rows);
    expect(marksAsCsv(ASSIGNMENT, rows, unmarked, "en")).not.toMatch(/NaN|undefined|Infinity/);
  }

  test("is listed or marked, whichever bytes are changed", () => {
    const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
    const property = fc.property(changes, (edits) => {
      const bytes = bytesOf(sound);
      for (const [at, value] of edits) bytes[at % bytes.length] = value;
      expectListedOrMarked(bytes);
    });
    fc.assert(property, { seed: 29, numRuns: runs(2000, 200) });
  });

  test("is listed or marked, whichever field is replaced", () => {
    const pathsIn = (value) =>
      typeof value === "object"
        ? Object.entries(value).flatMap(([key, inner]) => [[key], ...pathsIn(inner).map((path) => [key, ...path])])
        : [];
    const values = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom(undefined, JSON.parse('{"__proto__": {"text": "1"}}')),
    );
    const property = fc.property(fc.constantFrom(...pathsIn(sound)), values, (path, value) => {
      const file = structuredClone(sound);
      path.slice(0, -1).reduce((parent, key) => parent[key], file)[path.at(-1)] = value;
      expectListedOrMarked(bytesOf(file));
    });
    fc.assert(property, { seed: 29, numRuns: runs(2000, 200) });
  });

  test("is marked, whatever is typed", () => {
    const odd = fc.constantFrom(
      "0",
      "-0",
      "1e308",
      "1e-320",
      "1/0",
      "9".repeat(400),
      "(".repeat(5000),
      "sqrt(-1)",
      "1 ± x",
      "12°",
      "$\\def$",
      "",
    );
    const texts = fc.oneof(odd, fc.string(), fc.double({ noNaN: true, noDefaultInfinity: true }).map(String));
    const keys = fc.constantFrom(
      ...Object.keys(sound.exercises[0].answers),
      "k:0,0",
      "Qe:0,0",
      "sigma0Sq:0,0",
      "v:9,9",
      "nothing",
    );
    const property = fc.property(fc.dictionary(keys, texts, { maxKeys: 4 }), (typed) =>
      expectListedOrMarked(bytesOf(handIn("Ana", "101", (h) => ({ ...loopAnswers(h), ...typed })))),
    );
    fc.assert(property, { seed: 29, numRuns: runs(400, 10) });
  });
});
