/** A verdict states as a fact only what the student's entries establish. */
import { expect, test } from "vitest";
import { progressOf } from "../sheet/practice/progress";
import { exerciseAt, replay } from "../testing/exercises";
import { plainText } from "../text/message";
import { describeVerdict } from "../text/practice/describe";

const diagonal = (id, ...texts) => texts.map((text, i) => [id, `${i},${i}`, text]);
const RIGHT_COVARIANCES = diagonal("cov", "0.0025", "0.0025", "0.0025", "7.615e-5");

test("a factor is claimed only where the digits bear it out", () => {
  // The right value is 66.06, so 1 and 7 are no hundredth or tenth of it.
  for (const text of ["1", "7"]) expect(replay("parallelogram", [["N", "2,2", text]])[0].said).not.toMatch(/times too/);
  expect(replay("parallelogram", [["N", "2,2", "22.02"]])[0].said).toContain("3 times too small");
});

test("weights that are all 1 are named as such", () => {
  const verdict = replay("parallelogram", diagonal("P", "1", "1", "1", "1"))[3];
  expect(verdict.codes[0]).toBe("equalWeights");
  expect(verdict.said).not.toMatch(/times too/);
});

test("two swapped entries of B are not said to lack a factor", () => {
  const row = ["-0.2774", "-0.6934", "-5.765"].map((text, j) => ["B", `2,${j}`, text]);
  for (const { codes } of replay("parallelogram", row).slice(0, 2)) expect(codes[0]).toMatch(/Swapped$/);
  // One of them alone may as well be (x − y)/c, without cos A.
  expect(replay("parallelogram", row.slice(0, 1))[0]).toMatchObject({ kind: "wrong", isCertain: false });
});

test.each([
  ["0.01", "notRadians"],
  ["2.778e-6", "notRadians"],
  ["118181", "unitMisread"],
])("with Σ right, the weight %s is traced to %s in this step", (text, code) => {
  const [cause] = replay("parallelogram", [...RIGHT_COVARIANCES, ["P", "3,3", text]]).at(-1).causes;
  expect([cause.code, cause.madeIn]).toEqual([code, undefined]);
});

test("a mistake that may lie in an earlier step is a question until that step is seen to be right", () => {
  // t = BᵀPf has this wrong sign also where B or f has it.
  const t = ["0.077035", "0.030814", "0.64046"].map((text, i) => ["t", `${i},0`, text]);
  const [alone] = replay("parallelogram", t);
  expect([alone.isCertain, alone.codes]).toEqual([false, expect.arrayContaining(["signOfB", "signOfF"])]);
  const B = ["-0.69338", "-0.27735", "-5.7646"].map((text, j) => ["B", `2,${j}`, text]);
  const earlier = [...diagonal("P", "1", "1", "1", "32.83"), ...B, ["f", "2,0", "0.1111"]];
  expect(replay("parallelogram", [...earlier, ...t]).at(-1)).toMatchObject({ isCertain: true, codes: ["signOfEntry"] });
});

test("other entries are called accepted only if all of them are", () => {
  const entries = [
    ["N", "0,0", "4.442"],
    ["N", "0,1", "0.5769"],
    ["N", "1,1", "1.077"],
    ["N", "2,2", "51.37"],
  ];
  expect(replay("parallelogram", entries)[0].said).not.toContain("other entries");
});

test("a count says in which direction it is off, and how to count", () =>
  expect(replay("parallelogram", [["n0", "0,0", "4"]])[0].said).toMatch(/^n₀ is too large by one\. Count only/));

test("the observations are named in words, since their symbol is x in a propagation", () =>
  expect(replay("open-traverse", [["y", "0,0", "461477.123"]])[0].said).toMatch(/is computed: observations, ν/));

test("only quantities that have blanks are named as ones to fill in", () => {
  // The parametric parallelogram goes from Σ to P without writing Q.
  const [{ clues }] = replay("parallelogram", [["P", "3,3", "41.377"]]);
  expect(clues.at(-1)).toEqual({ code: "checkOperands", ids: ["cov"] });
});

test("a quoted number has a decimal comma in Slovenian", () =>
  expect(replay("parallelogram", [["l", "2,0", "7.010"]], "sl")[0].said).toContain("7,01"));

test("a step that follows from a mistake has no tick", () => {
  const blanks = [0, 1].map((row) => ({ id: "t", row, column: 0 }));
  const stateWith = (second) =>
    progressOf([{ number: 1, blanks, required: blanks }], ({ row }) => (row === 0 ? "right" : second)).steps[0].state;
  expect(["right", "followed", "mistakes"].map(stateWith)).toEqual(["right", "follows", "wrong"]);
});

test("the advice on the sign of f speaks of observation equations only where there are some", () => {
  const verdict = { kind: "wrong", causes: [{ code: "signOfF" }], isCertain: true, clues: [] };
  const saidBy = (method) =>
    plainText(describeVerdict(verdict, "f", exerciseAt(`parallelogram?method=${method}`).worksheet), "en");
  expect(saidBy("parametric")).toContain("observation equation");
  expect(saidBy("condition")).not.toContain("observation equation");
});

test("a cofactor that is the ratio of two standard deviations is first put down to the missing square", () =>
  // σ_α/σ₀ = 0.008727/0.05
  expect(replay("parallelogram?method=condition", [["Q", "3,3", "0.1745"]])[0].codes[0]).toBe("sigmaNotSquared"));

test("two mistakes that each take the other's quantity can be tried together", () => {
  const { worksheet } = exerciseAt("parallelogram");
  const swapped = new Map([
    ["stdV", { rule: ({ get }) => get("stdLHat") }],
    ["stdLHat", { rule: ({ get }) => get("stdV") }],
  ]);
  expect(worksheet.suppose(swapped).get("stdV").data.every(Number.isFinite)).toBe(true);
});
