import type { Texts } from "../message";

export const NEW_POINT = {
  title: ["New point from directions and distances", "Nova točka iz smeri in dolžin"],
  summary: [
    "A free station, with its orientation as a third unknown.",
    "Prosto stojišče z orientacijskim kotom kot tretjo neznanko.",
  ],
  statement: [
    "An instrument stands on a new point $T$ and sights three known points, $A$, $B$ and $C$. It reads one set of directions $r$ and the distances $d$. Find the coordinates of $T$.",
    "Z instrumentom na novi točki $T$ viziramo tri dane točke, $A$, $B$ in $C$. Izmerimo eno skupino smeri $r$ in dolžine $d$. Določite koordinati točke $T$.",
  ],
} satisfies Texts;
