import type { Texts } from "../message";

export const CLOSED_TRAVERSE = {
  title: ["Traverse between known points", "Priklepni poligon"],
  summary: [
    "First its angular and linear misclosure, then the adjustment that removes both.",
    "Najprej kotno in linearno odstopanje, nato izravnava, ki odpravi obe.",
  ],
  statement: [
    "A traverse leads from the known point $B$ over the new points 1 and 2 to the known point $C$. At its ends the distant marks $A$ and $D$ are sighted, along bearings that are known without error. Given are {constants}, and measured are {observations}. Find the misclosures, then adjust the traverse.",
    "Poligon poteka od dane točke $B$ prek novih točk 1 in 2 do dane točke $C$. Na njegovih koncih viziramo oddaljeni točki $A$ in $D$; smerna kota proti njima poznamo brez pogreška. Dano je {constants}, izmerjeno pa {observations}. Izračunajte odstopanja in poligon izravnajte.",
  ],
} satisfies Texts;
