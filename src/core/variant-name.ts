/** The same text always gives the same numbers, so it is taken without its outer spaces and in one Unicode form. */
export function variantName(text: string | undefined): string {
  return (text ?? "").trim().normalize("NFC");
}
