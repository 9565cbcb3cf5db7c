import type { Texts } from "../message";

export const CIRCLE = {
  title: ["Circle through surveyed points", "Krožnica skozi izmerjene točke"],
  summary: ["Observations and unknowns in the same equation.", "Opazovanja in neznanke v isti enačbi."],
  statement: [
    "Six points on the kerb of a roundabout are surveyed, with the coordinates below. Starting from {approximations}, find the centre $C$, the radius $R$, the area $S$, and how far north of the centre point 1 lies.",
    "Na robniku krožišča je izmerjenih šest točk s spodnjimi koordinatami. Začnite s približki {approximations} in določite središče $C$, polmer $R$, površino $S$ ter to, koliko severno od središča leži točka 1.",
  ],
  figure: [
    "Six surveyed points and the fitted circle with its centre C.",
    "Šest izmerjenih točk in izravnana krožnica s središčem C.",
  ],
} satisfies Texts;
