import type { Texts } from "../message";

export const HOMEWORK = {
  title: ["Check my homework", "Preveri mojo domačo nalogo"],
  intro: [
    "Enter your final answers. If one of them is wrong, you will be asked for a few intermediate results, to find the step with the mistake.",
    "Vnesite svoje končne rezultate. Če je kateri napačen, vas bomo vprašali še za nekaj vmesnih rezultatov in tako poiskali korak z napako.",
  ],
  entry: ["Homework: {name}", "Domača naloga: {name}"],
  allRight: ["All your final answers are right.", "Vsi vaši končni rezultati so pravilni."],
  ask: [
    "Copy {count|this number|these numbers} from your homework, as you wrote {count|it|them}.",
    "Iz svoje naloge prepišite {count|to število|ti števili|ta števila|ta števila}, tako kot ste {count|ga|ju|jih|jih} zapisali.",
  ],
  askOn: [
    "Now copy {count|this number|these numbers} too.",
    "Prepišite še {count|to število|ti števili|ta števila|ta števila}.",
  ],
  askResiduals: [
    "The residuals can still be wrong. To check them, copy them from your homework.",
    "Popravki opazovanj so lahko kljub temu napačni. Če jih želite preveriti, jih prepišite iz svoje naloge.",
  ],
  otherUnit: [
    "{entry} is right if you mean {meant}, so it was taken that way. Type the unit too, because a number without a unit is read in the blank’s unit.",
    "Vrednost {entry} je pravilna, če pomeni {meant}, zato smo jo tako upoštevali. Vpišite jo z enoto, saj število brez enote preberemo v enoti, ki velja za to polje.",
  ],
  zeros: ["Put 0 into the empty derivatives", "V prazna polja odvodov vpiši 0"],
  step: ["Step {number}: {title}", "{number}. korak: {title}"],
  alsoAbove: ["Also fill in {entries} above.", "Zgoraj vpišite še {entries}."],
  skip: ["Skip the empty blanks", "Preskoči prazna polja"],
  likely: [
    "Is the mistake in step {number}? Fill in the blanks above to find out.",
    "Je napaka v {number}. koraku? Izpolnite zgornja polja, da to preverimo.",
  ],
  found: [
    "**The mistake is in step {number}: {title}.** Work that step again, and the steps after it. Then correct the numbers that you entered here.",
    "**Napaka je v {number}. koraku: {title}.** Ponovite ta korak in vse naslednje. Nato popravite števila, ki ste jih vnesli tukaj.",
  ],
  between: [
    "**The mistake is in one of the steps {first} to {last}.** Work them again in order. To find the step, fill in the blanks that you skipped.",
    "**Napaka je v enem od korakov od {first}. do {last}.** Ponovite jih po vrsti. Če želite izvedeti, v katerem je napaka, izpolnite polja, ki ste jih preskočili.",
  ],
  goToStep: ["Go to step {number}", "Pojdi na {number}. korak"],
  printout: ["Or paste a printout from MATLAB, Octave or NumPy", "Lahko pa prilepite izpis (MATLAB, Octave, NumPy)"],
  pair: ["{name} → {symbol}", "{name} → {symbol}"],
  filled: ["Filled in: {pairs}.", "Izpolnjeno: {pairs}."],
  noneFilled: [
    "Print each matrix with its name, as in “N = …”, and paste again. No matrix of this exercise was found in the pasted text.",
    "Vsako matriko izpišite z imenom, na primer »N = …«, in prilepite znova. V tem besedilu ni nobene matrike iz te vaje.",
  ],
  skipped: [
    "These matrices were not used, because no matrix of this exercise has their name and size: {names}.",
    "Teh matrik nismo uporabili, ker v vaji ni matrike z enakim imenom in velikostjo: {names}.",
  ],
} satisfies Texts;
