import { refuse, within } from "../fault";
import { type Unit, unitNamed } from "../measure/units";
import type { Network, NetworkObservation } from "../problem/network";
import { isGiven, type Value } from "../problem/problem";
import { type ParsedValue, readPositive, readValue } from "../reading/read";
import { readSigma } from "../reading/sigma";
import { isAngular } from "./kinds";

const PPM = 1e-6;

function sigmaUnit({ angles }: Network, { kind }: NetworkObservation): Unit {
  return unitNamed(isAngular(kind) ? (angles === "gon" ? "cc" : "″") : "mm");
}

function inMillimetres(metres: number): string {
  return `${Number((metres * 1000).toPrecision(12))} mm`;
}

function ofKind(
  { precisions }: Network,
  field: keyof NonNullable<Network["precisions"]>,
  read: (typed: Value) => ParsedValue,
): ParsedValue | undefined {
  const typed = precisions?.[field];
  return isGiven(typed)
    ? within({ section: "precisions", index: undefined, name: undefined, field }, () => read(typed))
    : undefined;
}

function readPpm(typed: Value): ParsedValue {
  const reading = readValue(String(typed).replace(/ppm\s*$/i, ""));
  return reading.value < 0 || reading.unit.dimension ? refuse("outOfRange", { low: 0, high: 1e6 }) : reading;
}

/** Whether the row is a bearing given without error, by a σ of 0 for it or for its kind. */
export function isErrorless(network: Network, row: NetworkObservation): boolean {
  if (row.kind !== "bearing") return false;
  const read = (typed: Value): ParsedValue => readValue(typed, sigmaUnit(network, row));
  const { sigma } = row;
  return (
    (isGiven(sigma) ? within({ field: "sigma" }, () => read(sigma)) : ofKind(network, "bearing", read))?.value === 0
  );
}

/** An observation's σ with its unit: its own, or else its kind's. */
export function sigmaOf(
  network: Network,
  row: NetworkObservation,
  value: number,
  lineLength: number | undefined,
): string | undefined {
  const { kind, sigma } = row;
  const read = (typed: Value): ParsedValue => readPositive(typed, sigmaUnit(network, row));
  if (isGiven(sigma))
    return within({ field: "sigma" }, () => readSigma(sigma, value, sigmaUnit(network, row)).complete);
  if (kind === "height") {
    const perKilometre = ofKind(network, "levelling", read);
    if (perKilometre && !lineLength) refuse("noLineLength", {}, { field: "length" });
    return perKilometre && inMillimetres(perKilometre.value * Math.sqrt((lineLength as number) / 1000));
  }
  if (kind === "distance" || kind === "slope") {
    const [constant, ppm] = [ofKind(network, "distance", read), ofKind(network, "ppm", readPpm)];
    return constant || ppm?.value ? inMillimetres((constant?.value ?? 0) + (ppm?.value ?? 0) * PPM * value) : undefined;
  }
  const isByKind = kind === "direction" || kind === "angle" || kind === "bearing" || kind === "zenith";
  return isByKind ? ofKind(network, kind, read)?.complete : undefined;
}
