import type { Texts } from "../message";

export const NEW_POINT = {
  title: ["New point from directions and distances", "Nova točka iz smeri in dolžin"],
  summary: [
    "The instrument stands on the new point, and its orientation is an extra unknown.",
    "Prosto stojišče, pri katerem je neznan tudi orientacijski kot.",
  ],
  statement: [
    "From a new point $T$, one set of directions $r$ and the distances $d$ were measured to the known points $A$, $B$ and $C$. Find the coordinates of $T$ by a parametric adjustment.",
    "Z nove točke $T$ smo proti danim točkam $A$, $B$ in $C$ izmerili eno skupino smeri $r$ in dolžine $d$. S posredno izravnavo določite koordinati točke $T$.",
  ],
} satisfies Texts;
