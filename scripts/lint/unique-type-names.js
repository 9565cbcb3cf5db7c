// An ESLint rule: an exported type's name is declared once in the source, so that one word has one meaning.
import { resolve } from "node:path";
import { sourceFiles } from "./source-files.js";

let declarations;

function exportedTypes(root) {
  return sourceFiles(root).flatMap(([file, text]) =>
    [...text.matchAll(/^export (?:type|interface) (\w+)/gm)].map(([, name]) => ({ file, name })),
  );
}

export const uniqueTypeNames = {
  meta: { type: "problem", schema: [] },
  create(context) {
    const root = resolve(context.cwd, "src");
    declarations ??= exportedTypes(root);
    return {
      "ExportNamedDeclaration > :matches(TSInterfaceDeclaration, TSTypeAliasDeclaration)"({ id }) {
        const other = declarations.find(({ file, name }) => name === id.name && file !== context.filename);
        if (other)
          context.report({ node: id, message: `${id.name} is also declared in ${other.file.slice(root.length + 1)}.` });
      },
    };
  },
};
