import type { Texts } from "../message";

export const ASSIGNMENT = {
  untitled: ["Untitled assignment", "Domača naloga brez naslova"],
  due: ["Due {date}", "Rok: {date}"],
  exercises: ["{count} {count|exercise|exercises}", "{count} {count|naloga|nalogi|naloge|nalog}"],
  exercise: ["Exercise {number}", "{number}. naloga"],
  name: ["Name", "Ime in priimek"],
  studentNumber: ["Student number", "Vpisna številka"],
  notProof: [
    "The right answers are computed in the student’s own browser. An assignment therefore cannot prevent cheating, and is meant only for homework.",
    "Pravilni odgovori se izračunajo kar v študentovem brskalniku. Orodje je zato namenjeno domačim nalogam in goljufanja ne preprečuje.",
  ],
} satisfies Texts;

export const WORKING = {
  who: [
    "Enter your name and your student number. Your student number decides which measurements you get, so check it before you start.",
    "Vpišite ime in vpisno številko. Od številke je odvisno, katere meritve dobite, zato jo pred začetkom preverite.",
  ],
  whoForReview: [
    "To see your marks, open your hand-in file. To see only the solution, enter your name and student number.",
    "Če želite videti svoje točke, odprite datoteko, ki ste jo oddali. Če želite videti le rešitev, vpišite ime in vpisno številko.",
  ],
  start: ["Start", "Začni"],
  show: ["Show", "Pokaži"],
  begunElsewhere: ["Did you start on another device?", "Ste začeli na drugi napravi?"],
  openHandIn: ["Open your hand-in file", "Odpri svojo oddajo"],
  change: ["Change", "Spremeni"],
  sections: ["Exercises of this assignment", "Naloge v tej domači nalogi"],
  full: [
    "Each answer is checked when you leave its blank, and you may correct it.",
    "Odgovor se preveri, ko zapustite polje. Napačen odgovor lahko popravite.",
  ],
  rightOrWrong: [
    "Each answer is shown as right or wrong when you leave its blank, and you may correct it.",
    "Ko zapustite polje, vidite, ali je odgovor pravilen. Napačen odgovor lahko popravite.",
  ],
  none: ["Answers are not checked while you work.", "Med reševanjem se odgovori ne preverjajo."],
  howToType: [
    "Give every number at least four significant digits. Give lengths at least to 0.1 mm, and angles at least to 0.1″ (seven decimals in radians, five in gon). Keep all the digits in your calculations. Your answers are saved in this browser as you type.",
    "Vsako število zapišite z vsaj štirimi značilnimi števkami. Dolžine podajte vsaj na 0,1 mm, kote pa vsaj na 0,1″ (v radianih na sedem decimalk, v gonih na pet). Naprej računajte z vsemi števkami. Odgovori se sproti shranjujejo v tem brskalniku.",
  ],
  redundancyFirst: [
    "Enter $r$ first. The equations will then appear here.",
    "Najprej vpišite $r$. Nato se tu prikažejo enačbe.",
  ],
  working: ["Your working", "Vmesni računi"],
  whyWorking: [
    "These blanks carry no points. Fill them in so that a mistake can be found. Results that you compute correctly from a wrong value can then still earn points.",
    "Ta polja ne prinašajo točk. Če jih izpolnite, bo mogoče najti napako in priznati rezultate, ki ste jih pravilno izračunali iz napačne vrednosti.",
  ],
  next: ["Next exercise", "Naslednja naloga"],
  earned: ["{earned} of {points}", "{earned} od {points}"],
  solution: ["Worked solution with your numbers", "Rešitev z vašimi podatki"],
  total: [
    "Your answers earn **{earned} of {points}** points.",
    "Vaši odgovori so vredni **{earned} od {points}** točk.",
  ],
  totalMayDiffer: [
    "These points are computed from the answers in this browser. Your mark comes from the file that you handed in, and your instructor may have changed the mark.",
    "Točke so izračunane iz odgovorov v tem brskalniku. Ocena se določi iz datoteke, ki ste jo oddali. Učitelj je oceno morda spremenil.",
  ],
  notHere: [
    "This assignment is not in this browser. Open the link or the file that your instructor gave you.",
    "Te domače naloge v tem brskalniku ni. Odprite povezavo ali datoteko, ki ste jo dobili od učitelja.",
  ],
  noExercises: ["This assignment has no exercises.", "V tej domači nalogi ni nalog."],
} satisfies Texts;

export const HAND_IN = {
  title: ["Hand in", "Oddaj"],
  finish: ["Finish", "Zaključi"],
  complete: ["Every blank that carries points is filled in.", "Vsa polja, ki prinašajo točke, so izpolnjena."],
  incomplete: [
    "These parts are not complete. You can go back to them, or leave them as they are.",
    "Ti deli niso dokončani. Lahko se vrnete k njim ali pa nadaljujete brez njih.",
  ],
  part: ["Exercise {number}, part {label})", "{number}. naloga, del {label})"],
  allEmpty: ["not begun", "še ni začet"],
  empty: ["{empty} of {count} blanks empty", "praznih polj: {empty} od {count}"],
  unreadable: ["{count} {count|answer|answers} cannot be read", "neberljivih odgovorov: {count}"],
  how: [
    "Save the file, then **upload it where your instructor collects the homework**, for example in Moodle. This page sends nothing. You can also open the file on another device and continue your work there.",
    "Shranite datoteko in jo **naložite tja, kjer učitelj zbira domače naloge**, na primer v spletno učilnico. Ta stran ničesar ne pošlje. Datoteko lahko odprete tudi na drugi napravi in tam nadaljujete.",
  ],
  save: ["Save the hand-in file", "Shrani datoteko za oddajo"],
  saved: [
    "The file {name} contains your current answers. Upload it now, if you have not yet.",
    "V datoteki {name} so vaši trenutni odgovori. Če datoteke še niste naložili, to storite zdaj.",
  ],
  changedSince: [
    "You have changed your answers since you saved the file. Save it again, and upload the new one.",
    "Odgovore ste spremenili, potem ko ste datoteko že shranili. Datoteko znova shranite in naložite.",
  ],
  finishHow: [
    "Finishing shows your points, your mistakes and the solutions. After that the answers cannot be changed.",
    "Ko zaključite, vidite točke, napake in rešitve. Odgovorov potem ni več mogoče spreminjati.",
  ],
  finishNow: ["Finish and see the marks", "Zaključi in pokaži točke"],
  opened: ["The answers of {name} were opened from the file.", "Odprti so odgovori iz datoteke: {name}."],
  needsAssignment: [
    "This hand-in is for “{title}”. Open that assignment’s link or file first, and then the hand-in.",
    "Ta oddaja je za domačo nalogo »{title}«. Najprej odprite povezavo ali datoteko te domače naloge, nato pa še svojo oddajo.",
  ],
} satisfies Texts;
