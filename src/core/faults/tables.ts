/** Why a table or a pasted block was refused. */
export type TableFault =
  | "totalRow"
  | "noHeader"
  | "unknownHeader"
  | "noKind"
  | "sharedSigma"
  | "noRows"
  | "unknownColumn"
  | "repeatedColumn"
  | "raggedRow"
  | "badQuotes"
  | "unknownWord";
