import { create } from "zustand";
import type { Sheet } from "../../../sheet/sheet";

/** The earlier result that the present one is compared with, in the answer and in the figure. */
export const usePin = create<{ pinned?: Pick<Sheet, "answer" | "figure"> }>(() => ({}));
