import type { Texts } from "./message";

export const PRESENT = {
  controls: ["Presentation controls", "Upravljanje predstavitve"],
  previous: ["Previous slide", "Prejšnja prosojnica"],
  next: ["Next slide", "Naslednja prosojnica"],
  task: ["The task", "Naloga"],
  step: ["Step {number}", "{number}. korak"],
  data: ["Data (D)", "Podatki (D)"],
  hold: ["Hide answers (H)", "Skrij rešitve (H)"],
  further: ["Further analysis (A)", "Dodatna analiza (A)"],
  code: ["QR code (Q)", "Koda QR (Q)"],
  fullScreen: ["Full screen (F)", "Celoten zaslon (F)"],
  leave: ["Leave (Esc)", "Zapri (Esc)"],
} satisfies Texts;

export const SHARE = {
  title: ["Share, print, export", "Deli, natisni, izvozi"],
  link: ["Link", "Povezava"],
  copyLink: ["Copy link", "Kopiraj povezavo"],
  publicAddress: ["Public address of this workbook", "Javni naslov tega delovnega zvezka"],
  loopback: [
    "This address works on this computer only. Enter the public address before you hand out a link or a code.",
    "Ta naslov deluje le na tem računalniku. Preden razdelite povezavo ali kodo, vpišite javni naslov.",
  ],
  tooLarge: [
    "This problem is too large for a QR code. Hand out its link or its file.",
    "Naloga je za kodo QR prevelika. Razdelite povezavo ali datoteko.",
  ],
  code: ["QR code of the link", "Koda QR s povezavo"],
  paper: ["Print, or save as PDF", "Natisni ali shrani kot PDF"],
  latex: ["Download as LaTeX", "Prenesi kot LaTeX"],
  solution: ["Worked solution", "Rešitev"],
  practice: ["Blank exercise", "Prazna vaja"],
  classSet: ["Class set", "Komplet za skupino"],
  online: ["Check your work at {link}", "Rešitev preverite na {link}"],
  scan: ["Scan the code to check your work.", "Skenirajte kodo in preverite rešitev."],
  variant: ["Variant {name}", "Različica {name}"],
  openPlain: ["Open the example with its usual numbers", "Odpri primer z običajnimi podatki"],
} satisfies Texts;

export const EXPERIMENT = {
  again: ["Draw again", "Žrebaj znova"],
  running: ["Measuring", "Merjenje"],
  show: ["Show", "Pokaži"],
  simulated: ["simulated", "simulirano"],
  propagated: ["propagated", "izračunano"],
  cloud: [
    "The simulated positions over the propagated standard ellipse and the dashed 95\u00a0% ellipse, which holds {share}\u00a0% of them.",
    "Simulirani položaji z izračunano standardno elipso in črtkano 95-odstotno elipso, v kateri jih je {share}\u00a0%.",
  ],
  histogram: [
    "How far the simulated results fall from the solution, under the propagated normal curve.",
    "Odmiki simuliranih rezultatov od rešitve in izračunana normalna krivulja.",
  ],
  failed: ["{count} {count|set|sets} had no solution.", "Nizov brez rešitve: {count}."],
} satisfies Texts;
