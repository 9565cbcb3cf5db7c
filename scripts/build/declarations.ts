import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

/** Writes the type declarations of one source file, whose exported signatures must not use imported types. */
export function declarations(source: string, fileName: string): Plugin {
  return {
    name: "declarations",
    async generateBundle() {
      const { default: typescript } = await import("typescript");
      const { outputText } = typescript.transpileDeclaration(readFileSync(source, "utf8"), { fileName: source });
      if (/^import /m.test(outputText)) this.error(`${source} exports a type from a file that is not published.`);
      this.emitFile({ type: "asset", fileName, source: outputText });
    },
  };
}
