import type { Texts } from "../message";

export const TRAVERSE = {
  title: ["Compute the misclosures of the traverse", "Izračunamo odstopanja poligona"],
  route: [
    "Follow the traverse through {names}, starting from the known bearing $\\nu_0$. Use the angles $\\beta$ **on the left** of the direction of travel.",
    "Poligon računamo po točkah {names} in začnemo z znanim smernim kotom $\\nu_0$. Uporabimo lomne kote $\\beta$ **na levi strani** glede na smer računanja.",
  ],
  givenBearings: [
    "A bearing given without error is a constant: it is not counted in $n$ and gets no residual.",
    "Smerni kot, ki je dan brez pogreška, je konstanta: ne štejemo ga v $n$ in ne dobi popravka.",
  ],
  angular: [
    "Compute the bearing at the end of the traverse from $\\nu_0$ and the $m$ = {count} angles. Subtract the result from the known value of this bearing, $\\nu_m$. Add or subtract a full turn if necessary, so that the difference is close to zero. This difference is the angular misclosure.",
    "Iz $\\nu_0$ in lomnih kotov (njihovo število je $m$ = {count}) izračunamo končni smerni kot in ga odštejemo od znanega $\\nu_m$. Po potrebi prištejemo ali odštejemo polni kot, da je razlika blizu nič. Ta razlika je kotno odstopanje.",
  ],
  noClosingBearing: [
    "The traverse does not end on a known bearing, so the sum of the angles cannot be checked.",
    "Poligon se ne konča z znanim smernim kotom, zato vsote kotov ne moremo preveriti.",
  ],
  limit: [
    "Add the variances of the angles to get $\\sigma_{f_\\beta}^2$, the variance of the angular misclosure. From this variance, compute the permissible misclosure: the largest misclosure that random errors can explain.",
    "Variance kotov seštejemo v $\\sigma_{f_\\beta}^2$. Iz te vsote izračunamo dopustno odstopanje. To je največje odstopanje, ki ga še lahko pripišemo slučajnim pogreškom.",
  ],
  anglesPass: ["The angular misclosure is within the permissible value.", "Kotno odstopanje ne presega dopustnega."],
  anglesFail: [
    "The angular misclosure exceeds the permissible value. Check the angles and the two known bearings.",
    "Kotno odstopanje presega dopustno. Preverite kote in oba znana smerna kota.",
  ],
  shared: [
    "Divide the angular misclosure equally among the angles. From the corrected angles, compute the bearing and the coordinate differences of each side. These values are used only to find the linear misclosure.",
    "Odstopanje enakomerno razdelimo na kote, vendar le za izračun linearnega odstopanja. Nato za vsako stranico izračunamo smerni kot in koordinatni razliki.",
  ],
  linear: [
    "Add up the differences in $y$ of all the sides, and subtract the sum from the difference in $y$ between the two known points. Do the same for $x$. This gives the misclosures in $y$ and $x$. Compute the linear misclosure from them.",
    "Koordinatne razlike seštejemo in vsako vsoto odštejemo od ustrezne koordinatne razlike danih točk. Iz obeh koordinatnih odstopanj izračunamo linearno odstopanje.",
  ],
  relative: [
    "The traverse is {length} long, so the relative misclosure is {ratio}. The adjustment below starts again from the measured values.",
    "Poligon je dolg {length}, zato je relativno odstopanje {ratio}. Izravnava v nadaljevanju spet izhaja iz merjenih vrednosti.",
  ],
} satisfies Texts;
