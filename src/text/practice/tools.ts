import type { Texts } from "../message";

export const TOOLS = {
  title: ["Tools for this exercise", "Orodja za to vajo"],
  options: ["Exercise options", "Možnosti vaje"],
  optionsOfVariant: ["Exercise options (variant {variant})", "Možnosti vaje (različica {variant})"],
  rules: ["Units and rounding", "Enote in zaokroževanje"],
  calculator: ["Calculator", "Kalkulator"],
  calculate: ["Calculate this entry", "Izračunaj ta element"],
  data: ["Change the data", "Spremeni podatke"],
  start: [
    "Fill in the blanks in any order. Each answer is checked when you press Enter or move out of its blank.",
    "Polja izpolnite v poljubnem vrstnem redu. Vsako preverimo, ko ga zapustite ali pritisnete Enter.",
  ],
  enter: [
    "If an answer needs correcting, Enter keeps you in its blank. To go on without correcting it, press Enter again.",
    "Če je treba odgovor popraviti, po pritisku na Enter ostanete v istem polju. Če želite nadaljevati brez popravljanja, še enkrat pritisnite Enter.",
  ],
  units: [
    "**Enter lengths in metres and angles in radians**, unless another unit stands beside the blank.",
    "**Dolžine vpisujte v metrih, kote pa v radianih**, razen če je ob polju navedena druga enota.",
  ],
  rounding: [
    "Round lengths to the nearest millimetre, and angles to the nearest second (six decimals in radians, four in gon). For lengths under 1 cm, angles under 10″, and all other numbers, keep four significant digits.",
    "Dolžine zaokrožite na milimeter, kote pa na sekundo, torej v radianih na šest decimalk in v gonih na štiri. Vse drugo, tudi dolžine pod 1 cm in kote pod 10″, zaokrožite na štiri značilne števke.",
  ],
  allDigits: [
    "**In this exercise, round only what you type, and keep all the digits in your calculations.** Rounded intermediate results can spoil the later steps here.",
    "**V tej vaji zaokrožite le števila, ki jih vpišete, naprej pa računajte z vsemi števkami.** Zaokroženi vmesni rezultati lahko tu pokvarijo naslednje korake.",
  ],
  results: [
    "If you also compute the standard deviation of a final result, give both with the same number of decimals.",
    "Če računate tudi standardni odklon končnega rezultata, oba zapišite z enakim številom decimalk.",
  ],
  hint: [
    "For a hint, select a blank and press F1 or the Hint button.",
    "Za namig izberite polje in pritisnite F1 ali gumb Namig.",
  ],
} satisfies Texts;
