/** In characters. With a variant's name and the extension, a file's name stays within what file systems allow. */
const LONGEST_NAME = 60;

/** Letters and digits only, so that a text can name no other folder or kind of file. */
function plainName(text: string): string {
  return text
    .replace(/[^\p{L}\d]+/gu, "-")
    .slice(0, LONGEST_NAME)
    .replace(/^-|-$/g, "")
    .toLowerCase();
}

/** A title as a file name, which ends in the variant if there is one. */
export function fileName(title: string, extension: string, variant = ""): string {
  return `${plainName(title) || "izravnava"}${variant && `-variant-${plainName(variant)}`}.${extension}`;
}

export function download(name: string, text: string, type: string): void {
  const address = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement("a"), { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 10000);
}
