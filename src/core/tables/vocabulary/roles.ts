import { VECTOR_COVARIANCES } from "../../problem/network";

// A column's role is what it holds. These names are typed after `--answer`; `text/column-roles.ts` has each in words.

/** The columns that each hold one kind of observation. `height` is a height difference, and `slope` a slope distance. */
export const MEASURED = [
  "height",
  "distance",
  "direction",
  "angle",
  "bearing",
  "slope",
  "zenith",
  "elevation",
] as const;
/** An elevation angle is counted from the horizon. */
export const ANGULAR = ["direction", "angle", "bearing", "zenith", "elevation"] as const;
/** The readings of a level book. */
export const STAFF = ["backsight", "intermediate", "foresight"] as const;
/** What a level book works out from its readings. These are compared with the readings, and are no observations. */
export const CHECKS = ["reducedLevel", "collimation", "riseCheck", "fallCheck", "differenceCheck"] as const;
/** The columns that hold names. `back` is an angle's back target. */
export const NAMING = ["name", "from", "to", "back", "set", "setUp"] as const;
/** The columns that say whether a point is fixed: as a whole, in position, or in height. */
export const FLAGS = ["fixed", "fixedPosition", "fixedHeight"] as const;
export const SIGMAS = ["sigma", "angleSigma", "zenithSigma", "lengthSigma", "heightSigma"] as const;
/** A vector's σs and correlations. */
export const COMPONENT_SIGMAS = ["sx", "sy", "sz"] as const;
export const COMPONENT_RHOS = ["rxy", "rxz", "ryz"] as const;
/** What is left out of any table: a remark or date, a row number, a result that is not compared, and anything else. */
export const UNREAD = ["note", "index", "computed", "ignore"] as const;

/** The fields of an observation in the field book's form, in their order. `length` is that of a levelling line. */
export const SIGHTING_ORDER = ["kind", "from", "to", "value", "sigma", "back", "length", "set"] as const;
/** The lengths that give the points their coordinates. `returned` is the second run of a levelling line. */
export const SURVEYED_LENGTHS = [
  ...(["y", "x", "z", "dx", "dy", "dz"] as const),
  ...(["height", "returned", "fall", "distance", "slope", "instrument", "target"] as const),
  ...STAFF,
] as const;

const ANGLE_PARTS = ["minutes", "seconds"] as const;
const FORMULA = ["name", "formula", "unit"] as const;

/** What a table can be about, with the roles that its columns can have. Without a header they come in this order. */
export const ROLES = {
  networkPoints: ["name", "y", "x", "z", ...FLAGS],
  networkObservations: [
    ...SIGHTING_ORDER,
    ...(["unit", "weight", "face", "setUp"] as const),
    ...MEASURED,
    ...(["returned", "fall", "quadrant", "sigmaUnit"] as const),
    ...ANGLE_PARTS,
    ...(["angleSigma", "zenithSigma", "lengthSigma", "heightSigma", "instrument", "target"] as const),
    ...STAFF,
    ...(["backLength", "foreLength"] as const),
    ...CHECKS,
    ...(["dx", "dy", "dz"] as const),
    ...VECTOR_COVARIANCES,
    ...COMPONENT_SIGMAS,
    ...COMPONENT_RHOS,
  ],
  // The others are the tables of a problem with typed equations.
  observations: [
    "name",
    "value",
    "sigma",
    "variance",
    "ratio",
    "weight",
    "lineLength",
    "error",
    "unit",
    ...ANGLE_PARTS,
  ],
  constants: ["name", "value", "unit", ...ANGLE_PARTS],
  unknowns: ["name", "approx", "unit"],
  results: FORMULA,
  definitions: FORMULA,
  equations: ["formula"],
  constraints: ["formula"],
  correlations: ["first", "second", "rho"],
  points: ["name", "y", "x"],
  // A table of data. Any number of its columns can have each role.
  table: ["observed", "exact", "sigma", "name"],
} as const;

export type Subject = keyof typeof ROLES;
export type ColumnRole = (typeof ROLES)[Subject][number] | (typeof UNREAD)[number];

export const SUBJECTS = Object.keys(ROLES) as Subject[];

export function isAmong<Item extends string>(items: readonly Item[], item: string | undefined): item is Item {
  return items.includes(item as Item);
}

/** Whether a column with this role goes into the problem. */
export function isRead(role: ColumnRole): boolean {
  return !isAmong(UNREAD, role) && !isAmong(CHECKS, role);
}

export function isBookSubject(subject: string | undefined): boolean {
  return subject === "networkPoints" || subject === "networkObservations";
}

export function hasFormulas(subject: Subject): boolean {
  return isAmong(ROLES[subject], "formula");
}

/** The role of a column that holds the σs of one kind of observation. */
export function sigmaRoleOf(kind: string | undefined): ColumnRole {
  if (kind === "zenith" || kind === "elevation") return "zenithSigma";
  if (kind === "height") return "heightSigma";
  return isAmong(ANGULAR, kind) ? "angleSigma" : "lengthSigma";
}

const LENGTH_UNITS = ["m", "km", "cm", "mm", "ft"];
const ANGLE_UNITS = ["°", "packed", "gon", "rad"];
const LENGTH_SIGMA_UNITS = ["mm", "cm", "m", "ft"];
const ANGLE_SIGMA_UNITS = ["″", "′", "°", "cc", "mgon", "gon"];

/** The units that a column's bare numbers can be said to have. */
export function unitsFor(role: ColumnRole): string[] {
  if (isAmong([...SURVEYED_LENGTHS, ...CHECKS, "length", "lineLength", "backLength", "foreLength"], role))
    return LENGTH_UNITS;
  if (isAmong(ANGULAR, role)) return ANGLE_UNITS;
  if (role === "observed" || role === "exact") return [...LENGTH_UNITS, ...ANGLE_UNITS];
  if (role === "value" || role === "approx") return [...LENGTH_UNITS, ...ANGLE_UNITS];
  if (role === "sigma" || role === "error") return [...LENGTH_SIGMA_UNITS, ...ANGLE_SIGMA_UNITS];
  if (role === "angleSigma" || role === "zenithSigma") return ANGLE_SIGMA_UNITS;
  if (isAmong(SIGMAS, role) || isAmong(COMPONENT_SIGMAS, role)) return LENGTH_SIGMA_UNITS;
  return isAmong(VECTOR_COVARIANCES, role) || role === "variance" ? ["mm²", "cm²", "m²"] : [];
}
