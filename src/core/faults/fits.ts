/** Why a table of data was refused. */
export type FitFault =
  | "noObservedColumn"
  | "noDataRows"
  | "tooFewRows"
  | "tooManyCells"
  | "limitDataRows"
  | "limitColumns"
  | "exactCellEmpty"
  | "observedCellEmpty"
  | "sigmaCellEmpty"
  | "sigmaOfWhat"
  | "sigmaColumnTwice"
  | "sigmaNotObserved"
  | "columnWithoutEquation"
  | "cannotPredict"
  | "tablesDoNotCombine"
  | "columnInConstraint";
