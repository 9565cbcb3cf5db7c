/** Why an assignment or a hand-in was refused. */
export type AssignmentFault = "notAnAssignment" | "notAHandIn" | "faultInExercise" | "noParts" | "noStudentNumber";
