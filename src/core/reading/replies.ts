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
  if (asked === "" || start < 0) return [];
  // A formula's fault knows its number by value, as 100 for 100,00.
  const [digits] = /^\d+(?:[.,]\d+)?/.exec(text.slice(start)) ?? [];
  const typed = digits && Number(digits.replace(",", ".")) === Number(asked) ? digits : asked;
  if (!text.startsWith(typed, start)) return [];
  return [details.first, details.second, details.nearest, details.likely].flatMap((reply) => {
    if (typeof reply !== "string") return [];
    const offered = typed === asked ? reply : reply.replace(asked, typed);
    return [{ offered, text: text.slice(0, start) + offered + text.slice(start + typed.length) }];
  });
}
