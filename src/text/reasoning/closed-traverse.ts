import type { Texts } from "../message";

export const CLOSED_TRAVERSE_REASONS = {
  redundancy: [
    "Two angles and two sides would place both new points. The three observations left over are what gave the three misclosures $f_\\beta$, $f_y$ and $f_x$, however long the traverse.",
    "Za obe novi točki bi zadoščala dva kota in dve stranici. Preostala tri opazovanja so dala tri odstopanja, $f_\\beta$, $f_y$ in $f_x$; toliko jih je ne glede na dolžino poligona.",
  ],
  unknowns: [
    "The unknowns are the coordinates of the two new points. The marks $A$ and $D$ need none, as only the bearings to them are used.",
    "Neznanke so koordinate obeh novih točk. Točki $A$ in $D$ jih ne potrebujeta, saj uporabimo le smerna kota proti njima.",
  ],
  equations: [
    "An angle is the bearing ahead less the bearing behind. In the first and the last, one of the two is a given number.",
    "Lomni kot je razlika smernega kota naprej in smernega kota nazaj. Pri prvem in zadnjem je eden od njiju dano število.",
  ],
  residuals: [
    "The residuals of the angles add up to {total}, the angular misclosure. But they range from {least} to {most} and are not equal shares, because the angles also help to close the coordinates.",
    "Vsota popravkov kotov je {total}, torej kotno odstopanje. Posamezni popravki pa segajo od {least} do {most} in med seboj niso enaki, saj koti pomagajo odpraviti tudi koordinatni odstopanji.",
  ],
  unknownsIdea: ["the coordinates of the new points", "koordinate novih točk"],
  sideIdea: ["the side’s length from the coordinates of its ends", "dolžina stranice iz koordinat krajišč"],
  angleIdea: ["the angle as a difference of two bearings", "kot, izražen z razliko dveh smernih kotov"],
  endAngleIdea: ["the angle between a side and a given bearing", "kot med stranico in danim smernim kotom"],
  point: [
    "As measured, the traverse misses by {angular} in bearing and {linear} in position.",
    "Kotno odstopanje poligona je {angular}, linearno pa {linear}.",
  ],
} satisfies Texts;
