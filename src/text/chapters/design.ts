import type { Texts } from "../message";

export const ON_DESIGN = {
  lede: [
    "A client prescribes how good the result must be. Before going into the field, we have to decide how well each thing needs measuring: too roughly and the work must be redone, too finely and time is wasted.",
    "Naročnik predpiše, kako natančen mora biti rezultat. Pred odhodom na teren se moramo odločiti, kako dobro bomo kaj merili: če pregrobo, bo treba delo ponoviti, če prenatančno, zapravljamo čas.",
  ],
  caption: [
    "A height $h = s \\cos z + i$. The bar shows who spends its variance. Every pair of deviations in the shaded region meets the target; at the dot on its edge their shares are equal.",
    "Višinska razlika $h = s \\cos z + i$. Trak kaže, kako se razdeli njena varianca. Vsak par odklonov v osenčenem območju izpolni zahtevo; v piki na robu sta njuna deleža enaka.",
  ],
  sight: ["The slope distance $s$", "Poševna dolžina $s$"],
  zenith: ["The zenith angle $z$", "Zenitna razdalja $z$"],
  target: ["The target $\\sigma_h$", "Zahtevani $\\sigma_h$"],
  backwards: ["Propagation, backwards", "Prenos v obratni smeri"],
  budget: [
    "For independent observations, the result’s variance is a sum with one term for each. Think of the prescribed $\\sigma_y^2$ as a budget that these terms spend:",
    "Pri neodvisnih opazovanjih je varianca rezultata vsota, v kateri ima vsako opazovanje svoj člen. Predpisano $\\sigma_y^2$ si predstavljajmo kot zalogo, ki jo ti členi porabijo:",
  ],
  many: [
    "This is one equation for $n$ unknown deviations, so it has endless solutions: measure one thing better, and another may be worse. In the figure they are the whole curved edge. The derivatives need only rough values, from a map or a sketch, so all this can be done before measuring.",
    "To je ena enačba za $n$ neznanih odklonov, zato ima nešteto rešitev: če eno količino izmerimo bolje, sme biti druga slabša. Na sliki je to ves ukrivljeni rob. Za odvode zadoščajo okvirne vrednosti s karte ali skice, zato lahko vse to izračunamo pred izmero.",
  ],
  equal: ["Equal shares", "Enaki deleži"],
  rule: [
    "To pick one solution, let every observation spend the same share, $1/n$ of the budget. Set each term equal to that, and solve for the deviation:",
    "Eno od rešitev izberemo tako, da vsakemu opazovanju dovolimo enak delež, $1/n$ zaloge. Vsak člen izenačimo s tem deležem in izrazimo odklon:",
  ],
  meaning: [
    "Equal shares do not mean equal deviations. An observation with a large derivative must be measured finely, and one that hardly affects the result may be rough. An angle’s deviation comes out in radians.",
    "Enaki deleži ne pomenijo enakih odklonov. Opazovanje z velikim odvodom moramo meriti natančno, tisto, ki na rezultat komaj vpliva, pa lahko izmerimo bolj grobo. Odklon kota dobimo v radianih.",
  ],
  fixed: ["When some precisions are fixed", "Ko so nekatere natančnosti že določene"],
  rest: [
    "Often the equipment settles $k$ of the deviations. They spend their part first, and the other $n - k$ share what is left:",
    "Pogosto je $k$ odklonov določenih že z opremo. Ti svoj del porabijo prvi, preostalih $n - k$ pa si razdeli ostanek:",
  ],
  nothingLeft: [
    "If nothing is left under the root, no care with the others can reach the target; the equipment or the geometry has to change.",
    "Če pod korenom nič ne ostane, zahteve ne dosežemo, naj drugo merimo še tako skrbno; spremeniti je treba opremo ali geometrijo.",
  ],
  live: [
    "In the figure, $h = s \\cos z + i$, and the instrument’s height $i$ is good to 2 mm. Equal shares then leave {distance} for the distance and {angle} for the zenith angle. Always finish by propagating the plan forwards: it must give back the target.",
    "Na sliki je $h = s \\cos z + i$, višino instrumenta $i$ pa poznamo na 2 mm. Pri enakih deležih ostane za dolžino {distance}, za zenitno razdaljo pa {angle}. Na koncu načrt vedno preverimo s prenosom: dobiti moramo zahtevano natančnost.",
  ],
  askLonger: [
    "The sight gets twice as long, at the same angle. What must now be measured better?",
    "Dolžina vizure se pri istem kotu podvoji. Kaj moramo zdaj meriti bolje?",
  ],
  theDistance: ["The distance", "Dolžino"],
  theAngle: ["The angle", "Kot"],
  bothOf: ["Both", "Oboje"],
  whyLonger: [
    "The angle’s error acts on a lever twice as long, so its allowance falls from {before} to {after}. The derivative by $s$ is $\\cos z$, whatever the length.",
    "Pogrešek kota deluje na dvakrat daljši ročici, zato dovoljeni odklon pade od {before} na {after}. Odvod po $s$ je $\\cos z$, ne glede na dolžino.",
  ],
  askSteeper: [
    "The sight gets steeper: $z$ goes from 84° to 60°. What must now be measured better?",
    "Vizura postane strmejša: $z$ se zmanjša s 84° na 60°. Kaj moramo zdaj meriti bolje?",
  ],
  whySteeper: [
    "On a steep sight much more of the distance’s error goes into the height. Its allowance falls from {before} to {after}, while the angle’s even grows a little.",
    "Pri strmi vizuri preide v višino precej večji del pogreška dolžine. Njen dovoljeni odklon pade od {before} na {after}, odklon kota pa sme biti celo malo večji.",
  ],
  askTighter: [
    "The target is halved, from 6 mm to 3 mm. By how much do the two allowances shrink?",
    "Zahtevani odklon prepolovimo, s 6 mm na 3 mm. Na koliko se zmanjšata dovoljena odklona?",
  ],
  toHalf: ["To a half", "Na polovico"],
  belowHalf: ["To less than a half", "Na manj kot polovico"],
  whyTighter: [
    "The instrument’s height takes the same 4 mm² from a smaller budget, so the distance’s allowance falls from {before} to {after}.",
    "Višina instrumenta vzame iste 4 mm² iz manjše zaloge, zato dovoljeni odklon dolžine pade od {before} na {after}.",
  ],
  share: ["The distance’s share", "Delež dolžine"],
} satisfies Texts;
