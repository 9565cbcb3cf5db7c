import type { Texts } from "../message";

export const CLOSED_TRAVERSE_REASONS = {
  redundancy: [
    "Two angles and two sides would be enough for the two new points. The three redundant observations correspond to the three misclosures $f_\\beta$, $f_y$ and $f_x$.",
    "Za obe novi točki bi zadoščala dva kota in dve stranici. Trem nadštevilnim opazovanjem ustrezajo tri odstopanja: $f_\\beta$, $f_y$ in $f_x$.",
  ],
  unknowns: [
    "Take the coordinates of the new points as the unknowns. $A$ and $D$ need no coordinates, because only the two known bearings are used.",
    "Za neznanke izberemo koordinate novih točk. Koordinat točk $A$ in $D$ ne potrebujemo, saj uporabimo le dana smerna kota.",
  ],
  equations: [
    "An angle is the bearing to the next point minus the bearing to the previous point. In the first and the last angle, one of these bearings is given.",
    "Lomni kot je smerni kot proti naslednji točki minus smerni kot proti prejšnji. Pri prvem in zadnjem lomnem kotu je eden od obeh smernih kotov dan.",
  ],
  residuals: [
    "As a check, the residuals of the angles add up to the angular misclosure, {total}. The residuals need not be equal to one another, because they also help to remove the misclosures in $y$ and $x$.",
    "Za kontrolo: vsota popravkov kotov je enaka kotnemu odstopanju, {total}. Popravki kotov so lahko različni, saj pomagajo odpraviti tudi koordinatni odstopanji.",
  ],
  unknownsIdea: ["the coordinates of the new points", "koordinate novih točk"],
  sideIdea: ["the side’s length from the coordinates of its ends", "dolžina stranice iz koordinat krajišč"],
  angleIdea: ["the angle as a difference of two bearings", "kot, izražen z razliko dveh smernih kotov"],
  endAngleIdea: ["the angle between a side and a given bearing", "kot med stranico in danim smernim kotom"],
  point: [
    "The angular misclosure is {angular}, and the linear misclosure is {linear}.",
    "Kotno odstopanje poligona je {angular}, linearno pa {linear}.",
  ],
} satisfies Texts;
