// The build writes the shared sentences of one language here; see scripts/build/language-packs.ts.
export default [] as string[];
