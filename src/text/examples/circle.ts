import type { Texts } from "../message";

export const CIRCLE = {
  title: ["Circle through surveyed points", "Krožnica skozi izmerjene točke"],
  summary: ["Observations and unknowns in the same equation.", "Opazovanja in neznanke v isti enačbi."],
  statement: [
    "Six points were surveyed on the kerb of a roundabout. Fit a circle to their coordinates by the general model, with the approximate values {approximations}. Find its centre $C$, radius $R$ and area $S$, and how far point 1 lies north of the centre.",
    "Na robniku krožišča smo izmerili šest točk. Iz njihovih koordinat s splošnim modelom izravnave določite krožnico, za približne vrednosti pa vzemite {approximations}. Izračunajte središče $C$, polmer $R$ in površino $S$. Določite še, za koliko je točka 1 severneje od središča.",
  ],
  figure: [
    "Six surveyed points and the fitted circle with its centre C.",
    "Šest izmerjenih točk in izravnana krožnica s središčem C.",
  ],
} satisfies Texts;
