import { nameTex } from "../../../core/formula/names";
import { EDITOR } from "../../../text/editor";
import { mathPhrase, type Phrase, phrase, verbatim } from "../../../text/message";
import type { Cells, EditorColumn, EditorTable } from "./table";

const SYMBOLS: Record<string, (tex: string) => string> = {
  value: (tex) => tex,
  sigma: (tex) => `\\sigma_{${tex}}`,
  variance: (tex) => `\\sigma_{${tex}}^2`,
  error: (tex) => `\\Delta ${tex}`,
};

/** What the slider calls a cell: its symbol, or its row's name or ends with the column's word. */
export function captionOf({ section }: EditorTable, row: Cells, { field, label }: EditorColumn): Phrase | undefined {
  const name = String(row.name ?? "").trim();
  const tex = name && !section.startsWith("network") ? nameTex(name) : undefined;
  if (tex && field in SYMBOLS) return mathPhrase(SYMBOLS[field](tex));
  const text = name || [row.from ?? row.first, row.to ?? row.second].filter(Boolean).join("–");
  return text ? phrase(EDITOR.cellOf, { row: tex ? { tex } : verbatim(text), column: phrase(label) }) : undefined;
}
