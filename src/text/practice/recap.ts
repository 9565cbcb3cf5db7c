import type { Skill } from "../../core/learning/skills";
import type { MadeMistake } from "../../core/learning/tries";
import type { QuantityId } from "../../core/worksheet/catalogue";
import { type Message, type Phrase, phrase, type Texts } from "../message";
import { howToCount } from "./counting";
import { describeCause, sentences } from "./describe";

export const RECAP = {
  title: ["Recap", "Povzetek"],
  flawless: ["You solved this exercise unaided, with no mistake.", "Nalogo ste rešili brez pomoči in brez napake."],
  corrected: [
    "You solved this exercise, and corrected your mistakes yourself. Before you go on, read the rule beside each mistake once more.",
    "Nalogo ste rešili in napake popravili sami. Preden nadaljujete, še enkrat preberite pravilo ob vsaki napaki.",
  ],
  notSolved: [
    "Some answers were revealed, so this exercise is not solved yet. Work it again with new numbers.",
    "Nekateri odgovori so bili razkriti, zato naloga še ni rešena. Rešite jo znova z novimi podatki.",
  ],
  notSolvedYet: ["Not solved yet", "Še ni rešeno"],
  solvedAfterRevealing: [
    "You filled in every required blank yourself, but you had seen some of the answers before. Try new numbers to see whether you can solve the exercise without revealing any.",
    "Vsa obvezna polja ste izpolnili sami, vendar ste nekatere odgovore pred tem že videli. Z novimi podatki preverite, ali znate nalogo rešiti, ne da bi razkrili odgovore.",
  ],
  afterSolution: [
    "You had opened the Solution of this exercise, so your right entries do not count in your record. They will count if you work the exercise with new numbers.",
    "Rešitev te naloge ste že odprli, zato pravilni vnosi ne štejejo v pregledu po spretnostih. Šteli bodo, če nalogo rešite z novimi podatki.",
  ],
  noHistory: [
    "Every required blank is right, but for some of them there is no record of your first try.",
    "Vsa obvezna polja so pravilna, vendar za nekatera ni shranjeno, ali ste jih pravilno izpolnili v prvem poskusu.",
  ],
  firstTry: ["Right at the first try", "Pravilno v prvem poskusu"],
  mistakes: ["Mistakes", "Napake"],
  followed: ["Wrong only because of an earlier mistake", "Napačno le zaradi prejšnje napake"],
  revealed: ["Revealed", "Razkrito"],
  unknown: ["Saved earlier, with no record of the tries", "Shranjeno prej, brez zapisa o poskusih"],
  some: ["{name} ({some} of {count})", "{name} ({some} od {count})"],
  list: ["{names}", "{names}"],
  size: ["the size of {symbol}", "velikost {symbol}"],
  angles: ["the angles in {symbol}", "koti v {symbol}"],
  equations: ["the written equations", "zapisane enačbe"],
  model: ["the equations taken together", "enačbe kot celota"],
  derivatives: ["the written derivatives", "zapisani odvodi"],
  noCause: ["The cause was not found.", "Vzroka nismo našli."],
  imprecise: [
    "The entry was not precise enough. **Keep more digits** in the intermediate steps, and round only the result.",
    "Vnos ni bil dovolj natančen. V vmesnih korakih **obdržite več števk** in zaokrožite šele rezultat.",
  ],
  record: ["To see your record for each skill, open “My work”.", "Pregled po spretnostih je na strani Moje delo."],
} satisfies Texts;

/** The rule that goes with a mistake whose cause is not known. */
const RULE_OF_SKILL: Record<Exclude<Skill, "counting">, Message> = {
  units: [
    "Convert lengths to metres and angles to radians before you compute.",
    "Pred računanjem pretvorite dolžine v metre in kote v radiane.",
  ],
  weights: [
    "Put the variances on the diagonal of $\\boldsymbol\\Sigma$, divide by $\\sigma_0^2$ to get $\\mathbf Q$, and invert that to get $\\mathbf P$.",
    "Variance zapišite na diagonalo matrike $\\boldsymbol\\Sigma$. Matriko $\\mathbf Q$ dobite z deljenjem s $\\sigma_0^2$, matrika $\\mathbf P$ pa je njen inverz.",
  ],
  equations: [
    "Check each equation against the figure, and put the values into it with their signs, in metres and radians.",
    "Vsako enačbo preverite na skici, vrednosti pa vanjo vstavite s predznaki, v metrih in radianih.",
  ],
  derivatives: [
    "Differentiate with respect to one quantity at a time, keep the others constant, and only then put in the values.",
    "Odvajajte po eni količini naenkrat, druge imejte za konstante in šele nato vstavite vrednosti.",
  ],
  normalEquations: [
    "Multiply the matrices in the order of the formula, and put the solution back into the equations to check it.",
    "Matrike množite v vrstnem redu iz formule, rešitev pa za preizkus vstavite nazaj v enačbe.",
  ],
  precisions: [
    "Follow the step’s formula term by term. A standard deviation is the square root of a variance, so take the root last.",
    "Formuli koraka sledite člen za členom. Standardni odklon je koren variance, zato korenite nazadnje.",
  ],
  ellipses: [
    "The semi-axes are the square roots of the eigenvalues of the point’s covariance matrix.",
    "Polosi sta korena lastnih vrednosti kovariančne matrike točke.",
  ],
  tests: [
    "Compute the test statistic first. Then take the critical value for the right distribution, significance level and degrees of freedom.",
    "Najprej izračunajte testno statistiko. Nato poiščite kritično vrednost za pravo porazdelitev, stopnjo značilnosti in število prostostnih stopenj.",
  ],
};

/** What was wrong with a formula, by the code of its flaw. Any other flaw gets only the rule of its skill. */
const RULE_OF_FLAW: Record<string, Message> = {
  mixedDimensions: [
    "The units in the formula did not match. **All the terms must have the same unit:** an area cannot equal a length, for example.",
    "Enote v formuli se niso ujemale. **Vsi členi morajo imeti isto enoto:** površina na primer ne more biti enaka dolžini.",
  ],
  bareAngle: [
    "An angle was written without its unit. Write 180°, for example, and not 180.",
    "Kot ste zapisali brez enote. Pišite na primer 180° in ne 180.",
  ],
  dependent: [
    "The equation followed from your other equations. Each equation must say something new.",
    "Enačba je sledila iz vaših drugih enačb. Vsaka enačba mora povedati nekaj novega.",
  ],
};

/** What was done and the rule. `id` is the quantity of the first blank in which it was made, unless that is a formula. */
export function describeMistake({ cause, isCertain, skill, flaw }: MadeMistake, id: QuantityId | undefined): Phrase {
  if (skill === "counting") return phrase(howToCount(cause?.madeIn ?? id ?? "n"));
  if (cause) return describeCause(cause, isCertain === true);
  if (flaw && skill) return phrase(Object.hasOwn(RULE_OF_FLAW, flaw) ? RULE_OF_FLAW[flaw] : RULE_OF_SKILL[skill]);
  // Without a cause, only an imprecise entry has no skill.
  return skill ? sentences(phrase(RECAP.noCause), phrase(RULE_OF_SKILL[skill])) : phrase(RECAP.imprecise);
}
