/** Why the equations of an adjustment were refused. */
export type ModelFault =
  | "leftSide"
  | "observationOnRight"
  | "equationTwice"
  | "noEquationFor"
  | "noObservationIn"
  | "tooFewEquations"
  | "tooManyEquations"
  | "unknownCount"
  | "unusedUnknown"
  | "unusedObservation"
  | "dependentConditions"
  | "flatCondition"
  | "singular"
  | "diverges"
  | "overflow"
  | "notEquivalent";
