// The build writes the sentences for faults here; see scripts/build/language-packs.ts.
export default [] as string[];
