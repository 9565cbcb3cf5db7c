import type { Texts } from "../message";

export const PRACTICE = {
  about: ["{entries}: {verdict}", "{entries}: {verdict}"],
  progress: ["Progress", "Napredek"],
  total: ["{done} of {count} {count|blank|blanks} right", "Pravilna polja: {done} od {count}"],
  moreBlanks: ["More blanks follow", "Sledijo še druga polja"],
  followed: [
    "{count} {count|follows|follow} from an earlier mistake",
    "{count} {count|sledi|sledita|sledijo|sledi} iz prejšnje napake",
  ],
  mistakes: ["{count} to correct", "{count} je treba popraviti"],
  revealed: ["{count} revealed", "{count} {count|razkrit|razkrita|razkriti|razkritih}"],
  complete: ["Every required blank is done.", "Rešili ste vsa obvezna polja."],
  completeByRevealing: [
    "Every required blank is filled in, but revealed answers do not count as solved.",
    "Vsa obvezna polja so izpolnjena, vendar razkriti odgovori ne štejejo kot rešeni.",
  ],
  toRecap: ["Read the recap", "Preberi povzetek"],
  stepRevealed: [
    "Step {number}: {done} of {count}, with revealed answers",
    "{number}. korak: {done} od {count}, z razkritimi odgovori",
  ],
  step: ["Step {number}: {done} of {count}", "{number}. korak: {done} od {count}"],
  stepFollows: [
    "Step {number}: {done} of {count}, computed from an earlier mistake",
    "{number}. korak: {done} od {count}, izračunano iz prejšnje napake",
  ],
  firstMistake: ["Go to the first mistake", "Na prvo napako"],
  clear: ["Clear answers", "Počisti odgovore"],
  restore: ["Bring the answers back", "Vrni odgovore"],
  help: ["Help with this blank", "Pomoč pri tem polju"],
  hint: ["Hint", "Namig"],
  numbers: ["Put the numbers in", "Vstavi števila"],
  reveal: ["Show the answer", "Pokaži odgovor"],
  hadTyped: ["You had typed {text}.", "Vpisali ste {text}."],
  operands: ["What this entry is computed from", "Iz česa računamo ta vnos"],
  goToOrigin: ["Go to that entry", "Pojdi na ta vnos"],
  insert: ["Type {text}", "Vpiši {text}"],
  stated: [
    "Take the numbers from the task. Use metres and radians, unless the blank shows another unit.",
    "Števila vzemite iz naloge. Uporabite metre in radiane, razen če je ob polju druga enota.",
  ],
  inRadians: [
    "**Convert the angle to radians:** multiply degrees by $\\pi/180$ and gon by $\\pi/200$, or divide seconds by $206\\,265$. For a variance, convert the standard deviation first, and then square it.",
    "**Kote pretvorite v radiane:** stopinje množite s $\\pi/180$, gone s $\\pi/200$, sekunde pa delite z $206\\,265$. Pri varianci najprej pretvorite in šele nato kvadrirajte.",
  ],
  choice: [
    "Choose this value yourself. Any sensible value is accepted. Your later entries are checked against the value that you choose.",
    "To vrednost izberite sami. Sprejmemo vsako smiselno vrednost in z njo preverjamo vaše nadaljnje vnose.",
  ],
  fromYourDerivative: [
    "Put the values into your formula for this derivative.",
    "V svojo formulo za ta odvod vstavite vrednosti.",
  ],
  whole: [
    "Work out the whole matrix, and read this entry from it.",
    "Izračunajte celotno matriko in iz nje odčitajte ta element.",
  ],
  smallAngle: [
    'Type seconds like this: 2.5". A number without a unit is read as degrees.',
    'Sekunde vpišite takole: 2,5". Število brez enote pomeni stopinje.',
  ],
  readAsDegrees: [
    '{text} has no unit, so it is read as degrees: {angle}. If you mean seconds, type {text}".',
    'Število {text} nima enote, zato pomeni stopinje: {angle}. Če mislite sekunde, vpišite {text}".',
  ],
  readAsRadians: [
    '{text} has no unit, so it is read as radians: {angle}. If you mean seconds, type {text}".',
    'Število {text} nima enote, zato pomeni radiane: {angle}. Če mislite sekunde, vpišite {text}".',
  ],
  readAsGon: [
    "{text} has no unit, so it is read as {angle}. If you mean cc, type {text} cc.",
    "Število {text} nima enote, zato pomeni {angle}. Če mislite cc, vpišite {text} cc.",
  ],
  sexagesimal: [
    "Type degrees, minutes and seconds with spaces between them, for example 36 33 54.",
    "Stopinje, minute in sekunde ločite s presledki, na primer 36 33 54.",
  ],
} satisfies Texts;
