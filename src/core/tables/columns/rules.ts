import {
  angleInThreeColumns,
  askAboutOtherNumbers,
  columnsInFormOrder,
  errorIsTrueError,
  idBeforeName,
  rowNumbersAreWhole,
  unknownHeadersInFormOrder,
} from "./common-rules";
import { dataColumnRoles } from "./data-rules";
import {
  angleNeedsBackTarget,
  distanceBesideKinds,
  heightOrComponent,
  lengthIsDistance,
  letterLIsTargetHeight,
  quadrantLetters,
  sdIsSlopeOrSigma,
  valueWithoutKind,
  verticalFromHorizon,
} from "./kind-rules";
import {
  distanceIsLineLength,
  forwardAndBackAreRuns,
  ignoreCheckColumnsOutsideLevelling,
  reductionsAreChecks,
  risesAndFallsAreObserved,
} from "./levelling-rules";
import {
  atFromTo,
  backsightPointStartsLine,
  pointIsMissingEnd,
  pointsAmongRemarks,
  rowNumbersBeforeNames,
  sightsThatNamePoints,
  stationThenTarget,
  threeNamesOfAngle,
} from "./name-rules";
import {
  coordinatesByTheirCount,
  firstColumnNamesPoints,
  flagForEachAxis,
  flagForNewPoints,
  flagsByTheirCells,
  numberIsName,
} from "./point-rules";
import { sigmaOfWhichKind } from "./sigma-rules";
import type { ColumnRule, Table } from "./table";
import {
  distanceAfterAngle,
  firstNumbersAreObserved,
  kindsByTheirCells,
  lengthBeforeHeightDifference,
  threeComponentsOfVector,
  threeNumbersOfAngle,
  valuesAfterKinds,
} from "./unnamed-rules";

// Every guess about a column's role is in one of these lists. All the rules of a list run, in order, and each sees the
// roles that the headers and the earlier rules have given. A rule for columns of numbers does nothing once an earlier one has
// found the observations.

const POINTS: ColumnRule[] = [
  // What the headers mean beside each other.
  numberIsName,
  rowNumbersAreWhole,
  idBeforeName,
  flagForEachAxis,
  flagForNewPoints,
  // The columns that no header names.
  firstColumnNamesPoints,
  flagsByTheirCells,
  coordinatesByTheirCount,
  askAboutOtherNumbers,
];

/** From left to right: kinds, names and numbers. Of the rules for numbers, the first that finds observations decides. */
const UNNAMED_OBSERVATION_COLUMNS: ColumnRule[] = [
  kindsByTheirCells,
  rowNumbersBeforeNames,
  threeNamesOfAngle,
  stationThenTarget,
  valuesAfterKinds,
  threeNumbersOfAngle,
  lengthBeforeHeightDifference,
  threeComponentsOfVector,
  firstNumbersAreObserved,
];

const OBSERVATIONS_WITH_HEADER: ColumnRule[] = [
  angleInThreeColumns,
  // Which columns name points. These come first, because BS and FS may turn out to be no staff readings.
  sightsThatNamePoints,
  backsightPointStartsLine,
  forwardAndBackAreRuns,
  atFromTo,
  pointIsMissingEnd,
  pointsAmongRemarks,
  rowNumbersAreWhole,
  // Which columns are observed, and which are worked out from others.
  risesAndFallsAreObserved,
  reductionsAreChecks,
  ignoreCheckColumnsOutsideLevelling,
  quadrantLetters,
  letterLIsTargetHeight,
  // The columns that no header names.
  ...UNNAMED_OBSERVATION_COLUMNS,
  askAboutOtherNumbers,
  // Which kind of observation each column holds, now that all the columns are known.
  sdIsSlopeOrSigma,
  valueWithoutKind,
  distanceBesideKinds,
  distanceIsLineLength,
  lengthIsDistance,
  angleNeedsBackTarget,
  verticalFromHorizon,
  heightOrComponent,
  // The σs come last, because they depend on the kinds.
  sigmaOfWhichKind,
];

const OBSERVATIONS_WITHOUT_HEADER: ColumnRule[] = [
  ...UNNAMED_OBSERVATION_COLUMNS,
  distanceAfterAngle,
  askAboutOtherNumbers,
];

/** For a problem's own tables, such as its constants or equations. */
const FORM_TABLE_WITH_HEADER: ColumnRule[] = [
  angleInThreeColumns,
  rowNumbersAreWhole,
  idBeforeName,
  errorIsTrueError,
  unknownHeadersInFormOrder,
  askAboutOtherNumbers,
];

const IN_FORM_ORDER: ColumnRule[] = [columnsInFormOrder, askAboutOtherNumbers];

export function rulesFor({ subject, hasHeader, formOrder }: Table): ColumnRule[] {
  if (subject === "table") return [dataColumnRoles];
  if (formOrder && !hasHeader) return IN_FORM_ORDER;
  if (subject === "networkPoints") return POINTS;
  if (subject === "networkObservations") return hasHeader ? OBSERVATIONS_WITH_HEADER : OBSERVATIONS_WITHOUT_HEADER;
  return hasHeader ? FORM_TABLE_WITH_HEADER : IN_FORM_ORDER;
}
