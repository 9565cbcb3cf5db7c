import type { AssignmentFault } from "../../core/faults/assignments";
import type { Message } from "../message";

export const ASSIGNMENT_FAULTS: Record<AssignmentFault, Message> = {
  notAnAssignment: [
    "This is not an assignment. An assignment’s file is saved on the page Assignments.",
    "To ni domača naloga. Datoteko z domačo nalogo shranite na strani Domače naloge.",
  ],
  notAHandIn: [
    "This is not a hand-in. A student saves one with the button Hand in.",
    "To ni oddaja. Študent jo shrani z gumbom Oddaj.",
  ],
  faultInExercise: ["Exercise {number} cannot be used.", "Naloge {number} ni mogoče uporabiti."],
  noParts: ["It has no parts, so nothing in it can be marked.", "Nima delov, zato v njej ni česa oceniti."],
  noStudentNumber: ["The student number is empty.", "Vpisna številka je prazna."],
};
