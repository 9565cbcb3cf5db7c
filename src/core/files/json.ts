import { visit } from "jsonc-parser";
import { refuse } from "../fault";

const DEEPEST = 16;

/** Parses JSON, naming the line of a mistake, and refusing a repeated field, whose first value would be lost. */
export function readJson(text: string): unknown {
  const fields: Set<string>[] = [];
  const open = (_offset: number, _length: number, line: number): void => {
    if (fields.push(new Set()) > DEEPEST) refuse("notJson", {}, { line: line + 1 });
  };
  const close = (): void => void fields.pop();
  visit(
    text,
    {
      onObjectBegin: open,
      onArrayBegin: open,
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty: (name, _offset, _length, line) => {
        if (fields.at(-1)?.has(name)) refuse("repeatedField", { name }, { line: line + 1 });
        fields.at(-1)?.add(name);
      },
      onError: (_code, _offset, _length, line, position) => refuse("notJson", {}, { line: line + 1, position }),
    },
    { disallowComments: true },
  );
  try {
    return JSON.parse(text);
  } catch {
    refuse("notJson");
  }
}
