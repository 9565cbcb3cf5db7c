import { VECTOR_COVARIANCES } from "../../problem/network";

/** The columns that each hold one kind of observation. An elevation angle is counted from the horizon. */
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
export const ANGULAR = ["direction", "angle", "bearing", "zenith", "elevation"] as const;
/** The readings of a level book. */
export const STAFF = ["backsight", "intermediate", "foresight"] as const;
/** The columns that hold names. */
export const NAMING = ["name", "from", "to", "back", "set", "setUp"] as const;
/** The columns that say whether a point is fixed: as a whole, in position, or in height. */
export const FLAGS = ["fixed", "fixedPosition", "fixedHeight"] as const;
export const SIGMAS = ["sigma", "angleSigma", "zenithSigma", "lengthSigma", "heightSigma"] as const;
/** A vector's σs and correlations. */
export const COMPONENT_SIGMAS = ["sx", "sy", "sz"] as const;
export const COMPONENT_RHOS = ["rxy", "rxz", "ryz"] as const;
/** What is not read: a remark or date, a running number, a result worked out in the book, and anything else. */
export const UNREAD = ["note", "index", "computed", "ignore"] as const;

const PARTS = ["minutes", "seconds"] as const;
const FORMULA = ["name", "formula", "unit"] as const;

/** What a table can be about, with the roles that its columns can have. Without a header they come in this order. */
export const ROLES = {
  networkPoints: ["name", "y", "x", "z", ...FLAGS],
  networkObservations: [
    ...(["kind", "from", "to", "value", "sigma", "back", "length", "set", "unit", "weight", "face", "setUp"] as const),
    ...MEASURED,
    ...(["returned", "fall", "quadrant", "sigmaUnit"] as const),
    ...PARTS,
    ...(["angleSigma", "zenithSigma", "lengthSigma", "heightSigma", "instrument", "target"] as const),
    ...STAFF,
    ...(["backLength", "foreLength", "dx", "dy", "dz"] as const),
    ...VECTOR_COVARIANCES,
    ...COMPONENT_SIGMAS,
    ...COMPONENT_RHOS,
  ],
  observations: ["name", "value", "sigma", "variance", "ratio", "weight", "lineLength", "error", "unit", ...PARTS],
  constants: ["name", "value", "unit", ...PARTS],
  unknowns: ["name", "approx", "unit"],
  results: FORMULA,
  definitions: FORMULA,
  equations: ["formula"],
  constraints: ["formula"],
  correlations: ["first", "second", "rho"],
  points: ["name", "y", "x"],
} as const;

export type Subject = keyof typeof ROLES;
export type ColumnRole = (typeof ROLES)[Subject][number] | (typeof UNREAD)[number];

export const SUBJECTS = Object.keys(ROLES) as Subject[];

export function isAmong<Item extends string>(items: readonly Item[], item: string | undefined): item is Item {
  return items.includes(item as Item);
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

const LENGTHS = ["m", "km", "cm", "mm", "ft"];
const ANGLES = ["°", "packed", "gon", "rad"];
const FINE_LENGTHS = ["mm", "cm", "m"];
const FINE_ANGLES = ["″", "′", "°", "cc", "mgon", "gon"];
const LENGTH_ROLES: ColumnRole[] = [
  ...([
    "y",
    "x",
    "z",
    "height",
    "returned",
    "distance",
    "slope",
    "length",
    "lineLength",
    "instrument",
    "target",
  ] as const),
  ...(["backLength", "foreLength", "dx", "dy", "dz"] as const),
  ...STAFF,
];

/** The units that a column's bare numbers can be said to have. */
export function unitsFor(role: ColumnRole): string[] {
  if (LENGTH_ROLES.includes(role)) return LENGTHS;
  if (isAmong(ANGULAR, role)) return ANGLES;
  if (role === "value" || role === "approx") return [...LENGTHS, ...ANGLES];
  if (role === "sigma" || role === "error") return [...FINE_LENGTHS, ...FINE_ANGLES];
  if (role === "angleSigma" || role === "zenithSigma") return FINE_ANGLES;
  if (isAmong(SIGMAS, role) || isAmong(COMPONENT_SIGMAS, role)) return FINE_LENGTHS;
  return isAmong(VECTOR_COVARIANCES, role) || role === "variance" ? ["mm²", "cm²", "m²"] : [];
}
