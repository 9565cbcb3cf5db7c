import { attempt } from "../../fault";
import { isAngular } from "../../network/kinds";
import type { Network } from "../../problem/network";
import { exchanged } from "../book/axes";
import { ANGLE_UNITS, angleReadings, readAngle } from "../rows/angles";
import { GROSS, tryOut } from "./trial";

/** Another way to read a field book: its angles in another unit, its axes exchanged, or both. */
export interface Misreading {
  angles?: string;
  isMirrored: boolean;
  network: Network;
}

/** The digits of an angle that is written as one decimal number, and so could be in another unit. */
function decimalAngle(kind: Network["observations"][number]["kind"], value: string | number): string | undefined {
  return isAngular(kind) ? /^(-?\d+(?:[.,]\d+)?) ?(?:°|gon)?$/.exec(String(value).trim())?.[1] : undefined;
}

function withAnglesIn(network: Network, angles: string): Network {
  const observations = network.observations.map((row) => {
    const digits = decimalAngle(row.kind, row.value);
    const read = digits === undefined ? undefined : attempt(() => readAngle(digits, ANGLE_UNITS[angles]).complete);
    return read?.ok ? { ...row, value: read.value } : row;
  });
  return { ...network, observations };
}

/**
 * For a field book that is already in the form and misses grossly: the other unit of angles or order of axes with which it
 * fits. There is none if several fit equally.
 */
export function misreadingOf(network: Network): Misreading | undefined {
  const fits = (candidate: Network): boolean => (tryOut(candidate)?.ratio ?? Infinity) <= GROSS;
  if (!network.observations.some(({ kind }) => isAngular(kind)) || fits(network)) return undefined;
  const decimals = network.observations.flatMap(({ kind, value }) => decimalAngle(kind, value) ?? []);
  const units = decimals.length > 0 ? angleReadings(decimals) : [];
  const reread = (angles: string | undefined, isMirrored: boolean): Misreading => {
    const read = angles ? withAnglesIn(network, angles) : network;
    return { angles, isMirrored, network: isMirrored ? { ...read, axes: exchanged(network.axes) } : read };
  };
  // One change is tried before two.
  for (const group of [
    [reread(undefined, true), ...units.map((angles) => reread(angles, false))],
    units.map((angles) => reread(angles, true)),
  ]) {
    const fitting = group.filter((candidate) => fits(candidate.network));
    if (fitting.length > 0) return fitting.length === 1 ? fitting[0] : undefined;
  }
  return undefined;
}
