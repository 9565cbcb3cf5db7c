import type { Fault } from "../fault";

/** One reply to a question: the words that it offers, and the field's whole text once it is taken. */
export interface Reply {
  offered: string;
  text: string;
}

/** The replies to a fault that asks which of some texts was meant. */
export function repliesTo({ details, place }: Fault, text: string): Reply[] {
  const asked = String(details.text ?? details.name ?? "");
  const start = place.position ?? text.lastIndexOf(asked);
  if (asked === "" || start < 0 || !text.startsWith(asked, start)) return [];
  return [details.first, details.second, details.nearest, details.likely].flatMap((offered) =>
    typeof offered === "string"
      ? [{ offered, text: text.slice(0, start) + offered + text.slice(start + asked.length) }]
      : [],
  );
}
