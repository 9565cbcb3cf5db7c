import katex from "katex";
import { evaluate as libraryValue } from "mathjs";
import { expect, test } from "vitest";
import { faultsOf, fc, fixture } from "../../testing/helpers";
import { attempt } from "../fault";
import { evaluate } from "./evaluate";
import { nameTex } from "./names";
import { parseEquation, readFormula } from "./parse";
import { typeset } from "./typeset";
import { vocabularyOf } from "./vocabulary";

const VALUES = { a: 3.1, b: 1.7, d: 2.3, α: 0.6, beta: 0.4, h_1: 1.3, h_2: 0.9, x_A: 5, y_B: 7, "A'": 2, x̄: 4, Δy: 6 };
const { a, b, d, α, beta: β } = VALUES;
const { sin, cos, tan, atan, sqrt, log, PI } = Math;

const valueOf = (text, values = VALUES) =>
  evaluate(readFormula(text, vocabularyOf(Object.keys(values))).expression, (name) => values[name] ?? PI);
const faultOf = (text, values = VALUES) => faultsOf(() => valueOf(text, values))[0];

test.each([
  ["2ab cos α", 2 * a * b * cos(α)],
  ["2abcosα", 2 * a * b * cos(α)],
  ["½ a b sin α", (a * b * sin(α)) / 2],
  ["1½a", 1.5 * a],
  ["√(a² + b² − 2ab cos α)", sqrt(a * a + b * b - 2 * a * b * cos(α))],
  ["a√3/2", (a * sqrt(3)) / 2],
  ["√2 a", sqrt(2) * a],
  ["∛a", Math.cbrt(a)],
  ["a sin²α", a * sin(α) ** 2],
  ["sin^2 α + cos^2(α)", 1],
  ["sin(α)²", sin(α) ** 2],
  ["tan⁻¹(b/a)", atan(b / a)],
  ["tan^(-1) b", atan(b)],
  ["sin α cos β", sin(α) * cos(β)],
  ["a sin β / sin α", (a * sin(β)) / sin(α)],
  ["a sin α / b", (a * sin(α)) / b],
  ["a / tan α", a / tan(α)],
  ["sin α · b", sin(α) * b],
  ["cos α (a + b)", cos(α) * (a + b)],
  ["sin 2α + sin2α", 2 * sin(2 * α)],
  ["sin ½(α + β)", sin((α + β) / 2)],
  ["a sin30°", a / 2],
  ["π b² + 2πa + 2pi", PI * b * b + 2 * PI * a + 2 * PI],
  ["arctan(b ÷ a) + ArcTg(b : a)", 2 * atan(b / a)],
  ["a·tg α + b ctg(α) + COTG α", a * tan(α) + (b + 1) / tan(α)],
  ["arccot(-1)", 0.75 * PI],
  ["sec α", 1 / cos(α)],
  ["ln a + lg 100 + log10(1000)", log(a) + 5],
  ["h₁h₂ + h1 + h_{2} + h_1h_2", 2 * 1.3 * 0.9 + 2.2],
  ["x_Ay_B", 35],
  ["2A' + A′ + x̅ + ∆y + alpha + 𝑎", 16 + α + a],
  ["â + b̂", a + b],
  ["180°00'10'' - 180° 00′ 09″", PI / 648000],
  ["1°00'00,5\" - 1°", PI / 1296000],
  ["0,5*a + sin(0,5) + 2,5e-1", a / 2 + sin(0.5) + 0.25],
  ["atan2(1,5)", Math.atan2(1, 5)],
  ["atan2(0,5, 1,5) + atan2(0,5; 1,5) + atan2(0,5,a)", 2 * Math.atan2(0.5, 1.5) + Math.atan2(0.5, a)],
  ["2(a + b)(a - b)", 2 * (a * a - b * b)],
  ["a(b + d)", a * (b + d)],
  ["[a + {b - d}]²", (a + b - d) ** 2],
  ["2|b - a| + |a|", 3 * a - 2 * b],
  ["a^2b + a⁻¹ + 6,37·10⁶", a * a * b + 1 / a + 6370000],
  ["d²/(2·6 370 000)", (d * d) / 12740000],
  ["a + 5 cm - 3 ft", a + 0.05 - 0.9144],
  ["ab - 1200 cm²", a * b - 0.12],
  ["200 gon - α", PI - α],
  ["a - 20 °C", a - 20],
  ["a² sin β sin α/(2 sin α)", (a * a * sin(β)) / 2],
  ["sin\u2061〖α + β〗", sin(α + β)],
  ["(a - 1)10^6 + 1.5 x 10^3,", (a - 1) * 1e6 + 1500],
  ["PI*b^2", PI * b * b],
])("%s", (text, value) => expect(Math.abs(valueOf(text) / value - 1)).toBeLessThan(1e-9));

test("a declared name wins over a product, a function and a unit", () => {
  expect(valueOf("2ab", { a: 2, b: 3, ab: 5 })).toBe(10);
  expect(valueOf("tg a", { tg: 2, a: 3 })).toBe(6);
  expect(valueOf("2 m + π", { m: 4, π: 3 })).toBe(11);
  expect(valueOf("tg a + tg", { t: 2, g: 3, a: 1 })).toBeCloseTo(tan(1) + 6, 12);
});

test.each([
  ["sinα", sin(α)],
  ["dtgα", d * tan(α)],
  ["ctg α + ctg(α)", 2 / tan(α)],
  ["c tg α", 2 * tan(α)],
  ["arctg(d) + arc tg d + arcsin α", 2 * atan(d) + Math.asin(α)],
  ["d + 5 mm", d + 0.005],
  ["200ᵍ + 2g", PI + 4],
])("%s is not spelt with the declared letters", (text, value) => {
  const letters = Object.fromEntries([..."acgimnrst"].map((letter) => [letter, 2]));
  expect(valueOf(text, { ...letters, d, α })).toBeCloseTo(value, 12);
});

test.each([
  ["1/2a", a / 2, 1 / (2 * a)],
  ["d + d²/2ab", d + ((d * d) / 2) * a * b, d + (d * d) / (2 * a * b)],
  ["a/b sin α", (a / b) * sin(α), a / (b * sin(α))],
  ["ab sin α/2", (a * b * sin(α)) / 2, a * b * sin(α / 2)],
  ["arctan b / a", atan(b) / a, atan(b / a)],
  ["cos α d", cos(α) * d, cos(α * d)],
  ["sin α²", sin(α) ** 2, sin(α * α)],
  ["sin 2*α", sin(2) * α, sin(2 * α)],
  ["√2a", sqrt(2) * a, sqrt(2 * a)],
  ["a^bd", a ** b * d, a ** (b * d)],
  ["acos α", a * cos(α), Math.acos(α)],
])("%s is asked about, and each answer reads as it says", (text, ...values) => {
  const { code, details, place } = faultOf(text);
  expect([code, text.slice(place.position).startsWith(details.text)]).toEqual(["ambiguous", true]);
  [details.first, details.second].forEach((answer, i) =>
    expect(valueOf(text.replace(details.text, answer))).toBeCloseTo(values[i], 12),
  );
});

test("a product that splits in two ways is asked about", () =>
  expect(faultOf("2abc", { a: 1, bc: 1, ab: 1, c: 1 }).details).toEqual({
    text: "abc",
    first: "a·bc",
    second: "ab·c",
  }));

test.each([
  ["a2", "undeclared"],
  ["h_3", "undeclared"],
  ["γ", "undeclared"],
  ["2ax", "undeclared"],
  ["0.5 g a", "undeclared"],
  ["3.00m + b", "undeclaredUnit"],
  ["a e^b", "undeclaredExponential"],
  ["sinh(a)", "unknownFunction"],
  ["a + sin", "needsArgument"],
  ["(a + b)2", "missingOperator"],
  ["(a + b]", "unexpected"],
  ["1,000,000", "unexpected"],
  ["sin ".repeat(65) + "a", "limitDepth"],
  ["a^".repeat(999) + "a", "limitDepth"],
])("refusal %#", (text, code) => expect(faultOf(text).code).toBe(code));

test.each([
  ["XA", "x_A"],
  ["B", "b"],
  ["betta", "beta"],
])("%s is really close to %s", (text, nearest) => expect(faultOf(text).details.nearest).toBe(nearest));

test.each([
  ["h_1 + v_1 = a - b", "h_{1} = a - b"],
  ["v₁ + h₁ = a", "h_{1} = a"],
  ["h_1 + v = a sin²α", "h_{1} = a \\sin^{2} \\alpha"],
  ["F₁ ≡ ĥ₁ − a = 0", "h_{1} - a = 0"],
  ["F_2: h_1 + v = a.", "h_{1} = a"],
  ["v = a - h_1", "0 = a - h_{1}"],
  ["(h_1 + v_h1)² + (h_2 + vh_2)² = a", "h_{1}^{2} + h_{2}^{2} = a"],
])("%s is read without its residuals", (text, tex) => {
  const { left, right } = parseEquation(text, vocabularyOf(Object.keys(VALUES), ["h_1", "h_2"]));
  expect(`${typeset(left)} = ${typeset(right)}`).toBe(tex);
});

test.each(["h_1 = v*a", "h_1 + v_1 + v_2 = a", "a + v = b"])("the v of %s is no residual", (text) =>
  expect(faultsOf(() => parseEquation(text, vocabularyOf(["a", "b", "h_1"], ["h_1"])))[0].code).toMatch(/^undeclared/),
);

test.each([
  ["x̄", "\\bar{x}"],
  ["ȳ_1", "\\bar{y}_{1}"],
  ["A'", "{A'}"],
  ["x1'", "{x'}_{1}"],
  ["h₁₂", "h_{12}"],
  ["č", "\\textit{č}"],
])("%s is typeset", (name, tex) => expect(nameTex(name)).toBe(tex));

test("formulas keep the values that the first release gave them", () => {
  const { values, formulas } = fixture("first-release-formulas.json");
  expect(formulas.length).toBeGreaterThan(200);
  for (const [text, value] of formulas) expect([text, valueOf(text, values)]).toEqual([text, value]);
});

const pick = (...texts) => fc.constantFrom(...texts);

/** A formula as [written by hand, with every operator spelt out for mathjs]. */
const twoWays = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 3 },
    pick(["a", "a"], ["b", "b"], ["α", "α"], ["β", "beta"], ["h₁", "h_1"], ["h_2", "h_2"]),
    fc.tuple(pick("()", "[]"), tie("sum")).map(([[open, close], [hand, plain]]) => [open + hand + close, `(${plain})`]),
  ),
  factor: fc
    .tuple(tie("atom"), pick(["", ""], ["", ""], ["²", "^2"], ["⁻¹", "^(-1)"]))
    .map(([x, p]) => [x[0] + p[0], x[1] + p[1]]),
  applied: fc
    .tuple(pick(["sin ", "sin(#)"], ["Cos ", "cos(#)"], ["sin²", "sin(#)^2"], ["arctg ", "atan(#)"]), tie("atom"))
    .map(([f, x]) => [f[0] + x[0], f[1].replace("#", x[1])]),
  term: fc
    .tuple(
      pick(["", "1"], ["2", "2"], ["0,5", "0.5"], ["½", "(1/2)"]),
      fc.array(tie("factor"), { minLength: 1, maxLength: 3 }),
      fc.array(tie("applied"), { maxLength: 2 }),
      pick("", " ", "·"),
    )
    .map(([number, factors, applied, gap]) => [
      [number[0] + factors.map(([hand]) => hand).join(gap), ...applied.map(([hand]) => hand)].join(" "),
      [number, ...factors, ...applied].map(([, plain]) => plain).join("*"),
    ]),
  sum: fc
    .array(tie("term"), { minLength: 1, maxLength: 2 })
    .map((terms) => [0, 1].map((i) => terms.map((term) => term[i]).join([" − ", "-"][i]))),
})).sum;

test("a formula written by hand equals its spelt-out form in mathjs", () => {
  fc.assert(
    fc.property(twoWays, ([hand, plain]) => {
      const expected = libraryValue(plain, { ...VALUES });
      fc.pre(hand.length <= 2000 && Number.isFinite(expected));
      expect(Math.abs(valueOf(hand) - expected)).toBeLessThanOrEqual(1e-9 * (1 + Math.abs(expected)));
    }),
    { numRuns: 200 },
  );
});

test("any text is read or refused at a place within it, and what is read can be typeset", () => {
  const scraps =
    "a b ab α h₁ A' x̄ v sin tg acos atan2 ln √ ½ π 2 0,5 1e9 30° 10'' m cm² ² ⁻¹ ^ + - * / ( ) [ ] { } | , ; = _ . \\ $".split(
      " ",
    );
  const vocabulary = vocabularyOf(Object.keys(VALUES), ["a"]);
  const texts = fc.oneof(
    { weight: 20, arbitrary: fc.array(pick(...scraps, " ", " "), { maxLength: 7 }).map((parts) => parts.join("")) },
    { weight: 2, arbitrary: fc.string({ unit: "binary" }) },
    {
      weight: 1,
      arbitrary: fc
        .tuple(pick(...scraps), pick(...scraps, " "))
        .map((parts) => parts.join("").repeat(2000).slice(0, 2000)),
    },
  );
  fc.assert(
    fc.property(texts, (text) => {
      const read = attempt(() => readFormula(text, vocabulary));
      if (!read.ok) return void expect(read.faults[0].place.position ?? 0).toBeLessThanOrEqual(text.length);
      if (text.length < 100)
        for (const side of read.value.written) katex.renderToString(typeset(side), { strict: false });
    }),
    { numRuns: 2000 },
  );
});
