import type { Texts } from "./message";

export const LINKED = {
  unchanged: [
    "These numbers came with a link; your own work on this example is untouched.",
    "Ti podatki so prišli s povezavo; vaše delo pri tem primeru je nedotaknjeno.",
  ],
  changed: ["You have changed the numbers that came with a link.", "Podatke, ki so prišli s povezavo, ste spremenili."],
  fromBackup: [
    "This work came from a backup, and is kept beside the work that was already here.",
    "To delo je iz varnostne kopije in je shranjeno poleg dela, ki je že bilo tukaj.",
  ],
  original: ["Show the link’s numbers", "Pokaži podatke iz povezave"],
  earlier: ["My other work on this link", "Moje drugo delo s to povezavo"],
  leave: ["Back to my own", "Nazaj na moje podatke"],
  addedBeside: [
    "This problem was opened as a new one. Your own version of it is unchanged.",
    "Naloga je odprta kot nova. Vaša različica te naloge ostaja nespremenjena.",
  ],
  openOwn: ["Open my version", "Odpri mojo različico"],
} satisfies Texts;
