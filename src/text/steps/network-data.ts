import type { Texts } from "../message";

export const NETWORK_DATA = {
  size: [
    "A network of {fresh} new and {fixed} fixed points, with {count} {count|observation|observations}.",
    "Mreža ima {fresh} {fresh|novo točko|novi točki|nove točke|novih točk}, {fixed} {fixed|dano|dani|dane|danih} in {count} {count|opazovanje|opazovanji|opazovanja|opazovanj}.",
  ],
  noneFixed: [
    "A network of {fresh} {fresh|point|points}, none of them fixed, with {count} {count|observation|observations}.",
    "Mreža brez danih točk ima {fresh} {fresh|novo točko|novi točki|nove točke|novih točk} in {count} {count|opazovanje|opazovanji|opazovanja|opazovanj}.",
  ],
  fixed: ["Fixed point", "Dana točka"],
  fresh: ["New point", "Nova točka"],
  instrument: ["Instrument $i$", "Instrument $i$"],
  target: ["Target $t$", "Signal $t$"],
  vector: ["Vector", "Vektor"],
  covariances: ["In mm²", "V mm²"],
} satisfies Texts;
