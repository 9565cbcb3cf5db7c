import type { Texts } from "./message";

export const PREVIEW = {
  title: ["Is this read right?", "Ali je prebrano pravilno?"],
  pasted: ["Pasted cells", "Prilepljene celice"],
  subject: ["{name} holds", "Vsebina: {name}"],
  none: ["Left out", "Izpuščeno"],
  measured: ["Field observations", "Terenska opazovanja"],
  role: ["Role of column {column}", "Vloga stolpca {column}"],
  unit: ["Unit of column {column}", "Enota stolpca {column}"],
  line: ["Line", "Vrstica"],
  east: ["{axis}, east", "{axis}, vzhod"],
  north: ["{axis}, north", "{axis}, sever"],
  rows: ["{count} {count|row|rows}", "{count} {count|vrstica|vrstici|vrstice|vrstic}"],
  points: ["{count} {count|point|points}", "{count} {count|točka|točki|točke|točk}"],
  observations: [
    "{count} {count|observation|observations}",
    "{count} {count|opazovanje|opazovanji|opazovanja|opazovanj}",
  ],
  more: ["… and {count} more {count|row|rows}", "… in še {count} {count|vrstica|vrstici|vrstice|vrstic}"],
  skipped: [
    "{count} {count|line is|lines are} skipped",
    "{count|Preskočena je|Preskočeni sta|Preskočene so|Preskočenih je} {count} {count|vrstica|vrstici|vrstice|vrstic}",
  ],
  leaveOut: ["Leave {count|this row|these rows} out", "Izpusti {count|to vrstico|ti vrstici|te vrstice|te vrstice}"],
  sketch: ["North is up; ▲ marks a fixed point.", "Sever je zgoraj; ▲ označuje dano točko."],
  ring: ["Not to scale; ▲ marks a fixed point.", "Ni v merilu; ▲ označuje dano točko."],
  precisions: [
    "The table gives no σ. Enter the precisions here, or later in the form.",
    "V preglednici ni standardnih odklonov. Natančnosti vpišite tu ali pozneje v obrazec.",
  ],
  into: ["Into", "Kam"],
  current: ["this problem", "v to nalogo"],
  fresh: ["a new problem", "v novo nalogo"],
  working: ["Trying the readings …", "Preizkušamo možna branja …"],
  open: [
    "{count} {count|question is|questions are} open.",
    "{count|Odprto je|Odprti sta|Odprta so|Odprtih je} {count} {count|vprašanje|vprašanji|vprašanja|vprašanj}.",
  ],
  otherRole: [
    "If it is none of these, choose its role in the menu over the column.",
    "Če ni nič od tega, izberite vlogo v meniju nad stolpcem.",
  ],
  nothingNew: ["There is nothing new to take in.", "Ni ničesar novega, kar bi prevzeli."],
  otherAngles: ["the angles read as {unit}", "koti v zapisu »{unit}«"],
  otherAxes: ["east and north exchanged", "zamenjana vzhod in sever"],
  readSo: ["Read them so", "Preberi jih tako"],
  accept: ["Take it in", "Prevzemi"],
} satisfies Texts;

/** What is offered once a field book is in the form. */
export const AFTER_READING = {
  inGon: [
    "The book is in gon, and results are shown in degrees.",
    "Zapisnik je v gonih, rezultati pa so prikazani v stopinjah.",
  ],
  showGon: ["Show in gon", "Prikaži v gonih"],
  fix: ["Fix {names}", "Označi kot dano: {names}"],
  fixTwo: ["Fix {first} and {last}", "Označi {first} in {last} kot dani"],
} satisfies Texts;
