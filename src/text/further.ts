import type { Texts } from "./message";

export const FURTHER = {
  title: ["Further analysis", "Dodatna analiza"],
  about: [
    "The task ends here. These further steps are not required:",
    "Tu se naloga konča. Naslednji koraki niso del naloge:",
  ],
  include: ["Include the further analysis", "Vključi dodatno analizo"],
  result: ["Result", "Rezultat"],
} satisfies Texts;
