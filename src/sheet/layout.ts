import type { Message } from "../text/message";
import type { Anchor } from "./block";

/** How a handout departs from the plain outline of its method. */
export interface Layout {
  /** A parametric adjustment in the six steps of the precision chapter, not the usual eleven. */
  inSixSteps?: boolean;
  /** The handout's equation numbers, by anchor. */
  tags?: Partial<Record<Anchor, string>>;
  symbols?: Record<string, string>;
  asksZeros?: boolean;
  /** Other usual ways of writing the equations, each a whole set, which practice accepts without being told. */
  otherForms?: string[][];
  showsGrowth?: boolean;
  /** An added step that is the point of this example, and so not optional. */
  isAbout?: Message;
  /** Where the other problem is a different model and not just the other method. */
  comparison?: { title: Message; text: Message; name: Message };
}
