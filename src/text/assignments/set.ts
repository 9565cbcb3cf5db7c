import type { Texts } from "../message";

export const ASSIGNMENTS = {
  title: ["Assignments", "Domače naloge"],
  lede: [
    "Set homework in which every student gets numbers of their own, and mark it here. It needs no account and no server: you give out a link, and students hand in a file.",
    "Sestavite domačo nalogo, v kateri vsak študent dobi svoje podatke, in jo tukaj ocenite. Računa in strežnika ne potrebujete: razdelite povezavo, študenti pa oddajo datoteko.",
  ],
  setStep: [
    "**Set** the exercises, and choose how much help students get.",
    "**Sestavite** naloge in izberite, koliko pomoči dobijo študenti.",
  ],
  giveStep: [
    "**Give out** the link, for example in Moodle, or print task sheets.",
    "**Razdelite** povezavo, na primer v spletni učilnici, ali natisnite liste.",
  ],
  markStep: [
    "**Mark** the files that students hand in, and see what the class got wrong.",
    "**Ocenite** datoteke, ki jih študenti oddajo, in poglejte, kje so se motili.",
  ],
  ownExercise: [
    "To set an exercise of your own, enter its data and equations in the editor. Then choose “Make it an exercise for students” there.",
    "Če želite zadati svojo nalogo, v urejevalnik vnesite njene podatke in enačbe. Nato tam izberite »Pripravi kot nalogo za študente«.",
  ],
  toEditor: ["Open the editor", "Odprite urejevalnik"],
  create: ["New assignment", "Nova domača naloga"],
  open: ["Open an assignment’s file", "Odpri datoteko z domačo nalogo"],
  yours: ["Assignments that you have set", "Domače naloge, ki ste jih sestavili"],
  remove: ["Remove {title}", "Odstrani: {title}"],
  removed: ["“{title}” was removed.", "Odstranjeno: »{title}«."],
  forStudents: ["Are you a student?", "Ste študent?"],
  toReceived: ["Open your homework", "Odprite svojo domačo nalogo"],
  notHere: [
    "That assignment is not in this browser. Open its file.",
    "Te domače naloge v tem brskalniku ni. Odprite njeno datoteko.",
  ],
  all: ["All assignments", "Vse domače naloge"],
  stages: ["Stages of this assignment", "Koraki pri tej domači nalogi"],
  set: ["Set", "Sestavi"],
  give: ["Give out", "Razdeli"],
  paper: ["Print", "Natisni"],
  mark: ["Mark", "Oceni"],
  addFirst: ["Add an exercise under Set first.", "Najprej v koraku Sestavi dodajte nalogo."],
} satisfies Texts;

export const SETTING = {
  title: ["Title", "Naslov"],
  due: ["Due date", "Rok oddaje"],
  instructions: ["Instructions (optional)", "Navodila (neobvezno)"],
  exercises: ["Exercises", "Naloge"],
  add: ["Add an exercise", "Dodaj nalogo"],
  pointsOf: ["Points for exercise {number}, part {label})", "Točke za {number}. nalogo, del {label})"],
  badPoints: ["Type a number from 0 to 1000.", "Vpišite število od 0 do 1000."],
  up: ["Move {title} up", "Premakni navzgor: {title}"],
  fixedNumbers: [
    "Every student gets the same numbers here. To vary them, give the problem ranges in the editor, and add it again.",
    "Pri tej nalogi dobijo vsi študenti enake podatke. Če jih želite spreminjati, ji v urejevalniku določite razpone in jo dodajte znova.",
  ],
  givenOut: [
    "This assignment has been given out. You can still change its points and settings. If you add, remove or move an exercise, work on the earlier link can no longer be marked here.",
    "Ta domača naloga je že razdeljena. Točke in nastavitve lahko še spreminjate. Če nalogo dodate, odstranite ali premaknete, oddaj s prejšnje povezave tukaj ne bo več mogoče oceniti.",
  ],
  unlock: ["Change the exercises anyway", "Vseeno spremeni naloge"],
  whileWorking: ["While students work", "Med reševanjem"],
  feedback: ["Feedback", "Povratna informacija"],
  full: ["full", "polna"],
  rightOrWrong: ["right or wrong", "prav ali narobe"],
  none: ["none", "brez"],
  aboutFull: [
    "Students see whether each answer is right, and the likely cause of a mistake.",
    "Študenti vidijo, ali je odgovor pravilen, in verjetni vzrok napake.",
  ],
  aboutRightOrWrong: [
    "Students see whether each answer is right, wrong or short of digits, but not why.",
    "Študenti vidijo, ali je odgovor pravilen, napačen ali premalo natančen, ne pa tudi, zakaj.",
  ],
  aboutNone: [
    "Students are told only if an answer cannot be read.",
    "Študenti izvejo le, če odgovora ni mogoče prebrati.",
  ],
  hints: [
    "Hints: each part’s own, and a blank’s formula in symbols",
    "Namigi: za vsak del in formula za polje s simboli",
  ],
  calculator: ["The matrix calculator", "Matrični kalkulator"],
  marking: ["When marking", "Pri ocenjevanju"],
  followShare: [
    "What is computed correctly from an earlier mistake earns",
    "Kar je pravilno izračunano iz prejšnje napake, prinese",
  ],
  percent: ["{share}\u00a0%", "{share}\u00a0%"],
  next: ["Next: give it out", "Naprej: razdelite jo"],
} satisfies Texts;

export const PICKER = {
  search: ["Search by title", "Iskanje po naslovu"],
  ownProblems: ["Your own problems", "Vaše naloge"],
  example: ["worked example", "rešen primer"],
  level: ["level {level}", "{level}. stopnja"],
  add: ["Add", "Dodaj"],
  addNamed: ["Add {title}", "Dodaj: {title}"],
  methodOf: ["Method for {title}", "Metoda za nalogo {title}"],
  nothing: ["Nothing has that title.", "Nobena naloga nima takega naslova."],
  ownHow: [
    "To set a problem of your own, write it in the editor. It then appears at the top of this list.",
    "Če želite zadati svojo nalogo, jo napišite v urejevalniku. Prikazala se bo na vrhu tega seznama.",
  ],
} satisfies Texts;

export const GIVING = {
  first: ["The link for your students", "Povezava za študente"],
  firstHow: [
    "Post it where you collect homework, for example in a Moodle assignment that takes one file. Each student works in the browser, and uploads the file that Hand in saves. The link needs no class list. To see later who has not handed in, enter the list under Print.",
    "Objavite jo tam, kjer zbirate domače naloge, na primer v nalogi spletne učilnice, ki sprejme eno datoteko. Študent rešuje v brskalniku in naloži datoteko, ki jo shrani gumb Oddaj. Za povezavo ne potrebujete seznama študentov. Če želite pozneje videti, kdo ni oddal, seznam vnesite v zavihku Natisni.",
  ],
  copy: ["Copy the link", "Kopiraj povezavo"],
  tryIt: ["Try it as a student", "Preizkusi kot študent"],
  file: ["The assignment as a file", "Domača naloga kot datoteka"],
  fileHow: [
    "Keep the file: with it you can mark on any computer. Students can open it too, where a link is too long.",
    "Datoteko shranite: z njo lahko ocenjujete na katerem koli računalniku. Kjer je povezava predolga, jo lahko odprejo tudi študenti.",
  ],
  save: ["Save the file", "Shrani datoteko"],
  second: ["After the deadline: the link with the solution", "Po roku: povezava z rešitvijo"],
  secondHow: [
    "It shows each student their own answers marked, and the solution with their numbers. Give it out only once everyone has handed in.",
    "Vsakemu študentu pokaže njegove ocenjene odgovore in rešitev z njegovimi podatki. Razdelite jo šele, ko vsi oddajo.",
  ],
  copySecond: ["Copy the link with the solution", "Kopiraj povezavo z rešitvijo"],
  saveSecond: ["Save it as a file", "Shrani kot datoteko"],
  assignmentFile: ["{title} assignment", "{title} naloga"],
  solutionFile: ["{title} solution", "{title} rešitev"],
} satisfies Texts;

export const DEFAULT_PARTS = {
  results: ["Compute the final results.", "Izračunajte končne rezultate."],
  weights: ["Compute the weight matrix.", "Izračunajte matriko uteži."],
  deviations: ["Compute their standard deviations.", "Izračunajte njihove standardne odklone."],
  ellipses: [
    "Compute the elements of the standard error ellipses.",
    "Izračunajte elemente standardnih elips pogreškov.",
  ],
  tests: [
    "Compute the statistics of the global test and of each observation’s test.",
    "Izračunajte testno statistiko globalnega testa in testne statistike opazovanj.",
  ],
} satisfies Texts;
