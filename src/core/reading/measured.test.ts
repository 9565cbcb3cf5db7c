import { expect, test } from "vitest";
import { faultsOf } from "../../testing/helpers";
import { baseUnit, NO_UNIT, raised, unitNamed } from "../measure/units";
import { readMeasured } from "./measured";
import { readValue } from "./read";
import { readSigma, readVariance } from "./sigma";
import { unlikelySigma } from "./unlikely";

const SECOND = Math.PI / 648000;
const expectNear = (actual, expected) => expect(actual / expected).toBeCloseTo(1, 12);

test.each([
  ["41.15+-0.37", "", 41.15, 0.37],
  ["41,15 +/- 0,37", "m^2", 41.15, 0.37],
  ["41.15 ± 0.37 m²", "", 41.15, 0.37],
  ["12.5 ± 0.2 cm", "m", 0.125, 0.002],
  ["20.00 m ± 3 cm", "", 20, 0.03],
  ["20.00 ft ± 0.03", "", 6.096, 0.009144],
  ["32.51 ± 2 cm", "m", 32.51, 0.02],
  ["(-32.51 ± 0.02) cm", "", -0.3251, 0.0002],
  ["(2.54 ± 0.03)·10⁻³ m", "", 0.00254, 0.00003],
  ["32.51(12) m", "", 32.51, 0.12],
  ["1°00'10'' ± 20''", "", 3610 * SECOND, 20 * SECOND],
  ["1500 m ± (3 mm + 2 ppm)", "", 1500, 0.006],
  ["20 °C ± 0.5 K", "", 20, 0.5],
  ["200 m ± 0.1 %", "", 200, 0.2],
  ["31.5 ± 0.5 °C", "", 31.5, 0.5],
  ["32.51 (± 0.02) m", "", 32.51, 0.02],
  ["32.51 -+ 0.02 m", "", 32.51, 0.02],
  ["1500 m ± (3 + 2 ppm × D) mm", "", 1500, 0.006],
  ["1500 m ± 1 part in 30,000", "", 1500, 0.05],
  ["1500 m ± 6 mm/√4", "", 1500, 0.003],
  ["1ᵍ 00ᶜ 50ᶜᶜ ± 10ᶜᶜ", "", 1.005 * 3240 * SECOND, 3.24 * SECOND],
  ["S 60°30′ E ± 5″", "", 119.5 * 3600 * SECOND, 5 * SECOND],
  ["N 60° W ± 5″", "", 300 * 3600 * SECOND, 5 * SECOND],
  ["5 ft 3 1/2 in ± 1 in.", "", 63.5 * 0.0254, 0.0254],
  ["100 ± 1 sq ft", "", 9.290304, 0.09290304],
  ["9.81 ± 0.02 m s⁻²", "", 9.81, 0.02],
])("%s is a value with its σ", (text, field, value, sigma) => {
  const read = readMeasured(text, unitNamed(field));
  expectNear(read.value.value, value);
  expectNear(read.sigma.value, sigma);
});

test.each([
  ["32.51 ± 2 cm", "sigmaUnitUnclear"],
  ["60 ± 30′", "sigmaUnitUnclear"],
  ["32.51 ±", "sigmaMissing"],
  ["32.51 m ± 2″", "angleForLength"],
  ["3 s ± 2 ms", "wrongUnit"],
])("%s is refused", (text, code) => expect(faultsOf(() => readMeasured(text))[0].code).toBe(code));

test.each(["32.51+-0.02", "32.51(2)", "1:2"])("%s is never read as one number", (text) =>
  expect(faultsOf(() => readValue(text))).toHaveLength(1),
);

test.each([
  ["3 mm + 2 ppm", 0.007],
  ["±(3mm+2ppm·D)", 0.007],
  ["3 mm ± 2 ppm", 0.007],
  ["2 mm/km + 0,3 cm", 0.007],
  ["3 mm + 2·10⁻⁶ D", 0.007],
  ["5 ppm", 0.01],
  ["1:20000", 0.1],
  ["1 : 20 000", 0.1],
  ["1:20,000", 0.1],
  ["0.5 ‰", 1],
  ["1/8", 0.125],
])("the σ %s of 2 km", (text, sigma) => expectNear(readSigma(text, -2000, unitNamed("m")).value, sigma));

test.each([
  ["4 cm^2", "m", 0.02],
  ["(2 cm)²", "m", 0.02],
  ["4", "ft", 0.6096],
  ["25″²", "°", 5 * SECOND],
  ["(5'')^2", "°", 5 * SECOND],
  ["9 m⁴", "m^2", 3],
  ["0.25 °C²", "°C", 0.5],
])("the variance %s", (text, field, sigma) => expectNear(readVariance(text, unitNamed(field)).value, sigma));

test.each([
  ["2.538×10−8", 2.538e-8],
  ["2.538*10-8", 2.538e-8],
  ["-2,538 · 10–8 m²", -2.538e-8],
  ["2.538 x 10-8", 2.538e-8],
  ["2.538×104", 25380],
  ["2.5*104", 260],
  ["2*10-8.5", 11.5],
  ["5 ft 3½ in", 1.6129],
  ["12 inches", 0.3048],
  ["2π", 2 * Math.PI],
  ["9.81 m/s²", 9.81],
  ["1.15e-5 1/°C", 1.15e-5],
  ["20°C", 20],
  ["1.15·10⁻⁵ /°C", 1.15e-5],
  ["180 /pi", 180 / Math.PI],
])("%s as a value", (text, value) => expectNear(readValue(text).value, value));

test.each(["°C", "s", "m/s^2", "%"])("the label %s and its square read back", (label) => {
  for (const unit of [unitNamed(label), raised(unitNamed(label), 2)])
    expect(readValue(`2 ${baseUnit(unit.dimension).symbol}`, NO_UNIT).unit.dimension).toEqual(unit.dimension);
});

test.each([
  ["47°12'30\"", "3°", "3″"],
  ["47°12'30\"", "20", "20″"],
  ["47°12'", "2", "2′"],
  ["32.51 m", "2", "2 cm"],
  ["1482.615 m", "3 + 2 ppm", "3 mm + 2 ppm"],
  ["8 m", "5", "5 cm"],
  ["32.51 m", "0.02", undefined],
  ["60°", "1°", undefined],
  ["1.234 m", "2 m", "2 mm"],
  ["14.60 m", "1.2 m", undefined],
  ["1200 m", "2 m", undefined],
  ["47°12'30\"", "30″", undefined],
])("for %s, the σ %s was likely %s", (value, sigma, likely) =>
  expect(unlikelySigma(value, sigma)?.details.likely).toBe(likely),
);
