// At the level where students write the model, they may write an equation once, with the columns' names.
import { attempt } from "../fault";
import type { Vocabulary } from "../formula/vocabulary";
import type { Reference } from "../modelling/draft";
import { equationRows, formulaKey, textAt, type TypedFormulas, UNKNOWNS_KEY } from "../modelling/keys";
import { askedFunctions, type MarkedModel, markModel } from "../modelling/model";
import { unknownNames } from "../modelling/unknowns";
import type { FormulaVerdict } from "../modelling/verdict";
import { typedVocabulary } from "./columns";
import { columnSpellings } from "./row-formulas";
import { type DataRow, nameInRow } from "./rows";
import type { TableIndex } from "./table-index";
import { type Template, templateOf, typedPosition, writtenOut } from "./template";

/** One formula as it is marked, and the blank that it was typed in. */
interface MarkedText {
  key: string;
  typedKey: string;
  template: Template;
  row?: DataRow;
}

function vocabularyFor({ problem }: Reference, { stated }: TableIndex, typed: TypedFormulas): Vocabulary {
  const unknowns = unknownNames(textAt(typed, UNKNOWNS_KEY)).map((name) => ({ name }));
  return typedVocabulary({ ...problem, table: stated.table, unknowns });
}

function markedTexts(reference: Reference, tableIndex: TableIndex, typed: TypedFormulas): MarkedText[] {
  const { model } = reference.solution;
  const vocabulary = vocabularyFor(reference, tableIndex, typed);
  const spellings = columnSpellings(tableIndex.stated, tableIndex.columns);
  const templateAt = (key: string): Template => {
    const read = attempt(() => templateOf(textAt(typed, key), vocabulary, spellings));
    return read.ok ? read.value : { text: textAt(typed, key), names: [] };
  };
  const equations = equationRows(typed).flatMap((index) => {
    const typedKey = formulaKey("equation", index);
    const template = templateAt(typedKey);
    const isMeasured = (row: DataRow): boolean =>
      template.names.every(({ name }) => model.slots.has(nameInRow(name, row)));
    const rows = template.names.length > 0 ? tableIndex.rows.filter(isMeasured) : [undefined];
    return rows.map((row) => ({ typedKey, template, row }));
  });
  // In a propagation the results' blanks have the keys of equations, so they are not written for every row.
  const functions = askedFunctions(reference).map(({ key, list, row }) => ({
    key,
    typedKey: key,
    template: templateAt(key),
    row: tableIndex.formulas.get(model[list][row].name)?.row,
  }));
  const numbered = equations.map((text, index) => ({ ...text, key: formulaKey("equation", index) }));
  return [...(model.equations.length > 0 ? numbered : []), ...functions];
}

function atTypedPosition(verdict: FormulaVerdict, { template, row }: MarkedText): FormulaVerdict {
  if (verdict.kind !== "unreadable" || !row || verdict.fault.place.position === undefined) return verdict;
  const position = typedPosition(template, (name) => nameInRow(name, row), verdict.fault.place.position);
  return { ...verdict, fault: { ...verdict.fault, place: { ...verdict.fault.place, position } } };
}

/** Marks the formulas as they are written out for the rows. A blank gets the first verdict of its rows that is not "right". */
export function markTableModel(reference: Reference, tableIndex: TableIndex, typed: TypedFormulas): MarkedModel {
  const texts = markedTexts(reference, tableIndex, typed);
  const written = texts.map(({ key, template, row }) => [
    key,
    row ? writtenOut(template, (name) => nameInRow(name, row)) : template.text,
  ]);
  const marked = markModel(reference, { [UNKNOWNS_KEY]: textAt(typed, UNKNOWNS_KEY), ...Object.fromEntries(written) });
  const verdicts = new Map([...marked.verdicts].filter(([key]) => key === UNKNOWNS_KEY));
  for (const text of texts) {
    const verdict = marked.verdicts.get(text.key);
    const isOpen = (verdicts.get(text.typedKey)?.kind ?? "right") === "right";
    if (verdict && isOpen) verdicts.set(text.typedKey, atTypedPosition(verdict, text));
  }
  return { ...marked, verdicts, draft: { ...marked.draft, vocabulary: vocabularyFor(reference, tableIndex, typed) } };
}
