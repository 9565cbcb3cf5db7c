import { lazy, type ReactNode, use } from "react";
import { loadExample } from "../../../examples/contents";
import { useRoute } from "../../../state/route";
import { copyName } from "../../../state/work-key";
import { OpenExample } from "./OpenExample";

// Unpacking a link takes two libraries that a plain visit does not need.
const LinkedExample = lazy(() => import("./LinkedExample"));

export function ExamplePage({ id }: { id: string }): ReactNode {
  const example = use(loadExample(id));
  const isCopy = useRoute(({ params }) => params.data || copyName(params.copy));
  return isCopy ? <LinkedExample example={example} /> : <OpenExample example={example} />;
}
