/** Why a typed value was refused. */
export type ValueFault =
  | "empty"
  | "notANumber"
  | "unknownUnit"
  | "angleForLength"
  | "lengthForAngle"
  | "wrongUnit"
  | "needsNoUnit"
  | "sexagesimalRange"
  | "notFinite"
  | "notPositive"
  | "outOfRange"
  | "wholeRange"
  | "angleNeedsUnit"
  | "wrongSigmaPower";
