import { lazy, type ReactNode, use } from "react";
import { loadExample } from "../../../examples/contents";
import { MOVED_COPY } from "../../../state/example-work";
import { useRoute } from "../../../state/route";
import { copyName } from "../../../state/work-key";
import { OpenExample } from "./OpenExample";

// Unpacking a link takes two libraries that a plain visit does not need.
const LinkedExample = lazy(() => import("./LinkedExample"));

export function ExamplePage({ id }: { id: string }): ReactNode {
  const example = use(loadExample(id));
  const { data, copy } = useRoute(({ params }) => params);
  const isFromBackup = copyName(copy)?.startsWith(MOVED_COPY) === false;
  return data || isFromBackup ? <LinkedExample example={example} /> : <OpenExample example={example} />;
}
