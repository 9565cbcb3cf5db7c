import { type ComponentType, createContext, type ReactNode } from "react";
import type { Entry } from "../../../core/worksheet/quantity";
import type { Block, Control, FormulaBlanksContent, Prediction, SheetPart } from "../../../sheet/block";
import type { Sheet } from "../../../sheet/sheet";
import type { Tuning } from "../../../sheet/task";

interface Tuner {
  tuning: Tuning;
  tune(change: Tuning): void;
}

export const TunerContext = createContext<Tuner>({ tuning: {}, tune: () => undefined });

/** The example's own switch, which a remark may repeat beside what it changes. */
export const ChoiceContext = createContext<ReactNode>(null);

/** The switch between an example's methods: under the task in a solution, and among the options in an exercise. */
export const MethodChoiceContext = createContext<ReactNode>(null);

export interface BlankProps {
  sheet: Sheet;
  place: Entry;
  label: string;
}

export interface FormulaBlanksProps {
  sheet: Sheet;
  block: FormulaBlanksContent;
}

export interface PartProgressProps {
  sheet: Sheet;
  part: SheetPart;
}

/** What practice mode puts into a sheet. Without it an exercise has plain gaps, as on paper. */
interface PracticeParts {
  Blank: ComponentType<BlankProps>;
  Feedback: ComponentType<{ sheet: Sheet; block: Block }>;
  Conditions: ComponentType;
  FoldName?: ComponentType<{ block: Block }>;
  PartProgress?: ComponentType<PartProgressProps>;
  FormulaBlanks?: ComponentType<FormulaBlanksProps>;
}

/** Draws a sheet's controls. They reach into features, so the page supplies them; on paper there are none. */
export const ControlViewContext = createContext<ComponentType<{ sheet: Sheet; control: Control }>>(() => null);

/** Draws a prediction, which only a chapter's page can answer. */
export const PredictionViewContext = createContext<ComponentType<{ prediction: Prediction }>>(() => null);

export const PracticePartsContext = createContext<PracticeParts | undefined>(undefined);
