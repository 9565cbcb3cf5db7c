import { type ComponentType, createContext } from "react";
import type { Notation } from "../../core/measure/print";
import type { Entry } from "../../core/worksheet/quantity";
import type { Block, Mode, Sheet } from "../../sheet/sheet";
import type { Study, Tuning } from "../../sheet/study";

/** All that a block is drawn from. It travels as one prop, so that a block out of view can keep an older one. */
export interface Scene {
  study: Study;
  sheet: Sheet;
  notation: Notation;
  mode: Mode;
}

interface Tuner {
  tuning: Tuning;
  tune(change: Tuning): void;
}

export const TunerContext = createContext<Tuner>({ tuning: {}, tune: () => undefined });

export interface BlankProps {
  scene: Scene;
  place: Entry;
  label: string;
}

/** What practice mode puts into a sheet. Without it an exercise has plain gaps, as on paper. */
interface PracticeParts {
  Blank: ComponentType<BlankProps>;
  Feedback: ComponentType<{ scene: Scene; block: Block }>;
  OwnConditions: ComponentType<{ scene: Scene }>;
}

export const PracticePartsContext = createContext<PracticeParts | undefined>(undefined);
