import type { ModelFault } from "../../core/faults/models";
import type { Message } from "../message";

export const MODEL_FAULTS: Record<ModelFault, Message> = {
  severalObservations: [
    "An observation equation has one observation, and this one has {names}. If only one of them was measured, make the others constants; otherwise choose the general model.",
    "V enačbi popravkov nastopa eno opazovanje, v tej pa jih je več: {names}. Če je merjeno le eno, druga vpišite med konstante, sicer izberite splošni model.",
  ],
  cannotIsolate: [
    "The equation cannot be turned into “{name} = …”. Write it so yourself, or choose the general model.",
    "Enačbe ne znamo preurediti v obliko »{name} = …«. Preuredite jo sami ali izberite splošni model.",
  ],
  equationTwice: [
    "“{name}” already has an equation, so this is one too many.",
    "Opazovanje »{name}« že ima enačbo, zato je ta odveč.",
  ],
  noEquationFor: [
    "Too few equations: {count|one is|some are} still needed for {names}.",
    "Enačb je premalo: {count|manjka|manjkata|manjkajo|manjka} še {count}, in sicer za {names}.",
  ],
  noObservationIn: [
    "This equation holds no observation, so no residual can satisfy it.",
    "V tej enačbi ni nobenega opazovanja, zato je popravki ne morejo izpolniti.",
  ],
  tooFewEquations: [
    "Too few equations: {count} more {count|is|are} needed, {needed} in all.",
    "Enačb je premalo: {count|manjka|manjkata|manjkajo|manjka} še {count}, skupaj {needed|mora biti|morata biti|morajo biti|jih mora biti} {needed}.",
  ],
  tooManyEquations: [
    "Too many equations: remove {count}, leaving {needed}.",
    "Enačb je preveč: odstranite {count} {count|enačbo|enačbi|enačbe|enačb}, da {needed|ostane|ostaneta|ostanejo|jih ostane} {needed}.",
  ],
  unknownCount: [
    "A parametric adjustment has u = n₀ unknowns, but u = {u} and n₀ = {n0}.",
    "Pri posredni izravnavi velja u = n₀, tu pa je u = {u} in n₀ = {n0}.",
  ],
  unusedUnknown: ["No equation uses the unknown “{name}”.", "Neznanka »{name}« ne nastopa v nobeni enačbi."],
  unusedObservation: [
    "No equation uses “{name}”, so nothing checks it.",
    "Opazovanje »{name}« ne nastopa v nobeni enačbi, zato ga nič ne kontrolira.",
  ],
  dependentConditions: [
    "Equations {names} are dependent: one follows from the others. Remove it, or replace it if a condition is still missing.",
    "Odvisne enačbe: {names}. Ena sledi iz drugih; odstranite jo ali, če kak pogoj še manjka, jo nadomestite z njim.",
  ],
  grossMisclosure: [
    "The observations miss this condition by {size}{unit}, far more than measuring explains. Check its signs, its terms and the values.",
    "Opazovanja od tega pogoja odstopajo za {size}{unit}, kar je veliko več, kot pojasni merjenje. Preverite predznake, člene in vrednosti.",
  ],
  flatCondition: [
    "At these values the equation does not change with any observation.",
    "Pri teh vrednostih enačba ni odvisna od nobenega opazovanja.",
  ],
  observationInConstraint: [
    "A constraint ties unknowns only, but “{name}” is an observation. Use its unknown here, or make this an equation of the general model.",
    "Vez povezuje le neznanke, »{name}« pa je opazovanje. Tu uporabite ustrezno neznanko ali pa to zapišite kot enačbo splošnega modela.",
  ],
  noUnknownIn: ["This constraint holds no unknown.", "V tej vezi ni nobene neznanke."],
  notAnUnknown: [
    "“{name}” is not an unknown with an approximate value.",
    "»{name}« ni neznanka s podano približno vrednostjo.",
  ],
  tooManyConstraints: ["There are more constraints ({d}) than unknowns ({u}).", "Vezi ({d}) je več kot neznank ({u})."],
  freeUnknownCount: [
    "A parametric adjustment with constraints has u − d = n₀, but u = {u}, d = {d} and n₀ = {n0}.",
    "Pri posredni izravnavi z vezmi velja u − d = n₀, tu pa je u = {u}, d = {d} in n₀ = {n0}.",
  ],
  dependentConstraints: [
    "Constraints {names} are dependent: one follows from the others or contradicts them. Remove it.",
    "Odvisne vezi: {names}. Ena sledi iz drugih ali jim nasprotuje; odstranite jo.",
  ],
  flatConstraint: [
    "At the approximate values this constraint does not change with any unknown. Check it, or give closer values.",
    "Pri približnih vrednostih ta vez ni odvisna od nobene neznanke. Preverite jo ali podajte boljše približke.",
  ],
  twoStarts: [
    "Two solutions fit equally well: “{name}” is near {one} in one and near {another} in the other. Give the approximate value that you mean.",
    "Enako dobro se prilegata dve rešitvi: v eni je »{name}« blizu {one}, v drugi blizu {another}. Vpišite približno vrednost, ki jo želite.",
  ],
  noStart: [
    "No approximate value could be found for {names}. Give {count|one|them}; a rough guess is enough.",
    "Približnih vrednosti ni bilo mogoče najti za: {names}. Vpišite jih; zadošča groba ocena.",
  ],
  singular: [
    "The normal equations are singular: the observations do not determine {names}. Fix a height or a point, or add an observation.",
    "Normalne enačbe so singularne: iz opazovanj ni mogoče določiti {names}. Višino ali točko označite kot dano ali pa dodajte opazovanje.",
  ],
  diverges: [
    "The iteration does not converge (stopped at iteration {count}). Give closer approximate values, and check the data and any equations you wrote.",
    "Postopek ne konvergira (ustavljen v {count}. iteraciji). Podajte boljše približne vrednosti ter preverite podatke in enačbe, ki ste jih vpisali.",
  ],
  overflow: [
    "The numbers grow too large to compute with. Check the values and their units.",
    "Števila so za računanje prevelika. Preverite vrednosti in njihove enote.",
  ],
  notEquivalent: [
    "These conditions lead to other residuals, so they do not describe the same figure.",
    "Ti pogoji dajo drugačne popravke, zato ne opisujejo istega lika.",
  ],
};
