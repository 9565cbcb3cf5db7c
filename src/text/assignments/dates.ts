import type { Language } from "../message";

/** A day such as 2027-03-15, written out. */
export function dayText(day: string, language: Language): string {
  const format = new Intl.DateTimeFormat(language === "en" ? "en-GB" : language, {
    dateStyle: "long",
    timeZone: "UTC",
  });
  return format.format(new Date(day));
}
