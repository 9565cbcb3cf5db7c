import { type ReactNode, use, useMemo } from "react";
import { exercisePage } from "../../../bank/pages";
import { type ExerciseVariants, loadVariants } from "../../../bank/variants";
import { remember } from "../../../core/remember";
import { variantName } from "../../../core/variant-name";
import { wordingIn, wordingPhrase } from "../../../sheet/exercise/wording";
import type { LinkContent } from "../../../state/links";
import { useRoute } from "../../../state/route";
import { useLanguage } from "../../../state/settings";
import { copyName, workKey } from "../../../state/work-key";
import { BANK_PAGE } from "../../../text/bank";
import { phrase } from "../../../text/message";
import { FORM } from "../../../text/page";
import { Button, Link } from "../../shared/elements/Button";
import { Say, useSay } from "../../shared/elements/Say";
import { Title } from "../../shared/elements/Title";
import { MethodChoice } from "../../shared/form/MethodChoice";
import { MethodChoiceContext } from "../../shared/sheet/contexts";
import { LinkedCopy } from "../workbook/LinkedCopy";
import { Workbook } from "../workbook/Workbook";
import { useOpenExercise } from "./useOpenExercise";

/** More than the bank has, because `use` needs the same promise at every render. */
const MOST_KEPT = 64;
const loadOnce = remember(MOST_KEPT, loadVariants);

interface OpenedProps {
  variants: ExerciseVariants;
  variant: string;
  workKey: string;
  link?: LinkContent;
  banner?: ReactNode;
}

function Opened({ banner, ...opened }: OpenedProps): ReactNode {
  const { variants, variant } = opened;
  const say = useSay();
  const language = useLanguage();
  const method = useRoute(({ params }) => params.method);
  const original = useMemo(() => variants(""), [variants]);
  const editCopy = async (): Promise<void> => {
    const { openCopy } = await import("../editor/open");
    // A variant has no draws of its own, and its copy should give other students other numbers too.
    const drawn = variants(variant);
    const problem = { ...drawn, exercise: { ...drawn.exercise, draws: original.exercise?.draws } };
    openCopy({ ...problem, title: wordingIn(problem.exercise?.title, language) });
  };
  const openTask = useOpenExercise({
    ...opened,
    method,
    before: banner,
    actions: <Button label={FORM.editCopy} onClick={() => void editCopy()} />,
  });
  const after = (
    <footer className="no-print">
      <Link to={{ page: "exercises", params: { chapter: original.exercise?.chapter } }}>{say(BANK_PAGE.more)}</Link>
    </footer>
  );
  return (
    <MethodChoiceContext value={<MethodChoice problem={original} />}>
      <Workbook openTask={{ ...openTask, after, showsNewNumbers: true }} />
    </MethodChoiceContext>
  );
}

function Missing({ id }: { id: string }): ReactNode {
  return (
    <main className="page">
      <Title it={BANK_PAGE.title} />
      <p className="fault" role="alert">
        <Say it={BANK_PAGE.notFound} params={{ id }} />
      </p>
      <Link to={{ page: "exercises" }}>
        <Say it={BANK_PAGE.all} />
      </Link>
    </main>
  );
}

/** One exercise of the bank, or a drill. */
export default function BankExercisePage({ id }: { id: string }): ReactNode {
  const variants = use(loadOnce(id));
  const params = useRoute((route) => route.params);
  if (!variants) return <Missing id={id} />;
  const [subject, variant, copy] = [exercisePage(id), variantName(params.variant), copyName(params.copy)];
  const key = workKey(subject, variant, copy);
  const open = (link?: LinkContent, banner?: ReactNode): ReactNode => (
    <Opened key={key} variants={variants} variant={variant} workKey={key} link={link} banner={banner} />
  );
  if (!params.data && !copy) return open();
  const title = wordingPhrase(variants("").exercise?.title) ?? phrase(BANK_PAGE.title);
  return <LinkedCopy subject={subject} title={title} open={open} />;
}
