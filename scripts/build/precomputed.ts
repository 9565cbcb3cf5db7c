import { type Plugin, runnerImport } from "vite";

/** The page and its workers are built apart, and share the result. */
const computed = new Map<string, Promise<string>>();

async function asData(file: string): Promise<string> {
  const { module } = await runnerImport<Record<string, unknown>>(file);
  return Object.entries(module)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`)
    .join("\n");
}

/** Runs each `*.precomputed.ts` during the build, and ships its exports as data in place of the code that made them. */
export function precomputed(): Plugin {
  return {
    name: "precomputed",
    apply: "build",
    load: {
      filter: { id: /\.precomputed\.ts$/ },
      handler: (file) => (computed.has(file) ? computed : computed.set(file, asData(file))).get(file),
    },
  };
}
