import { createContext, use, useMemo, useState } from "react";
import type { TypedFormulas } from "../../../core/modelling/keys";
import type { FormulaVerdict } from "../../../core/modelling/verdict";
import { type StudentModel, studentModel } from "../../../sheet/practice/model-level";
import { formulasIn, setFormulas } from "../../../state/work";
import type { Phrase } from "../../../text/message";
import type { ViewProps } from "../../shared/sheet/open-task";

export interface Modelling {
  student: StudentModel;
  typed: TypedFormulas;
  /** None while the formula is being typed. */
  verdictOf(key: string): FormulaVerdict | undefined;
  /** An assignment may put one sentence in place of the cause of every wrong formula, and allow fewer hints. */
  whenWrong?: Phrase;
  mostHints?: number;
  type(key: string, text: string): void;
  /** Puts a formula in and marks it at once. */
  settle(key: string, text: string): void;
  /** Marks what was typed. */
  commit(): void;
}

export const ModellingContext = createContext<Modelling | undefined>(undefined);

export function useModelling(): Modelling {
  return use(ModellingContext) as Modelling;
}

export function useModellingState({ openTask: { work, workKey }, sheet }: ViewProps): Modelling {
  const { method } = sheet.solution.model;
  const typed = formulasIn(work, method);
  // The model is marked as it was before typing began, so that the sheet does not close and open with each letter.
  const [typing, setTyping] = useState<{ key: string; before: string }>();
  const settled = typing?.before ?? JSON.stringify(typed);
  const student = useMemo(() => studentModel(sheet, JSON.parse(settled) as TypedFormulas), [sheet, settled]);
  return {
    student,
    typed,
    verdictOf: (key) => (typing?.key === key ? undefined : student.verdicts.get(key)),
    type: (key, text) => {
      setTyping({ key, before: settled });
      setFormulas(workKey, method, { [key]: text });
    },
    settle: (key, text) => setFormulas(workKey, method, { [key]: text }),
    commit: () => setTyping(undefined),
  };
}
