/** A title as a file name: letters and digits only, so that it can name no other folder or kind of file. */
export function fileName(title: string, extension: string): string {
  return `${
    title
      .replace(/[^\p{L}\d]+/gu, "-")
      .slice(0, 60)
      .replace(/^-|-$/g, "")
      .toLowerCase() || "izravnava"
  }.${extension}`;
}

export function download(name: string, text: string, type: string): void {
  const address = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement("a"), { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 10000);
}
