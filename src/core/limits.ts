export const LIMITS = {
  bytes: 2 * 1024 * 1024,
  /** A workbook may hold photographs, which are never unpacked. */
  workbookBytes: 50 * 1024 * 1024,
  /** Its sheets, strings and styles once they are unpacked. XML takes several times the room of the cells' text. */
  workbookXmlBytes: 10 * 1024 * 1024,
  observations: 2000,
  unknowns: 1000,
  /** The most definitions, results or equations. Each one adds a row to a dense matrix. */
  rows: 2000,
  /** The columns of a table of data. Its rows are held to `rows`. */
  columns: 50,
  nameLength: 64,
  formulaLength: 2000,
  formulaDepth: 64,
  iterations: 100,
  /** With an exercise's ranges, the true figure of each variant is found with dense matrices. */
  drawnObservations: 100,
  assignedExercises: 12,
  /** The sets of data that one exercise of an assignment may hold. */
  versions: 200,
  /** The characters of a student's name, or of a student number. */
  studentName: 200,
} as const;
