import "../../styles/author.css";
import { type ReactNode, useDeferredValue, useMemo, useState } from "react";
import { isAdjustment } from "../../../core/problem/methods";
import type { Problem } from "../../../core/problem/problem";
import { variantName } from "../../../core/variant-name";
import { wordingIn } from "../../../sheet/exercise/wording";
import { editProblem, useProblem } from "../../../state/problems";
import { go, useRoute } from "../../../state/route";
import { useLanguage } from "../../../state/settings";
import { PROBLEM_FOLDER } from "../../../state/work-key";
import { AUTHOR, AUTHOR_DRAWS, AUTHOR_FIGURE, AUTHOR_METHOD } from "../../../text/author";
import { SECTION_NAMES } from "../../../text/faults/places";
import type { Language } from "../../../text/message";
import { Button, Link } from "../../shared/elements/Button";
import { Choice } from "../../shared/elements/Choice";
import { Faults } from "../../shared/elements/Faults";
import { useSay } from "../../shared/elements/Say";
import { Title } from "../../shared/elements/Title";
import { MethodChoice } from "../../shared/form/MethodChoice";
import { useUndoKeys } from "../../shared/form/useUndoKeys";
import { useLastGood } from "../../shared/sheet/open-task";
import EditorPage from "../editor/EditorPage";
import { withExercise } from "../editor/exercise-tables";
import { trimmed } from "../editor/table-rows";
import { SaveButton, UndoButtons } from "../editor/Toolbar";
import { BankFields } from "./BankFields";
import { checkExercise } from "./check";
import { DrawFields } from "./DrawFields";
import { type Authoring, AuthoringContext, faultsAt, tasksOf, useAuthoring, withTasks } from "./edit";
import { WordingField } from "./fields";
import { FigureFields } from "./FigureFields";
import { MethodFields } from "./MethodFields";
import { PartFields } from "./PartFields";
import { Preview } from "./Preview";
import { Hint, Section } from "./Section";
import { SetAsHomework } from "./SetAsHomework";
import { TickSheet } from "./TickSheet";
import { Trial } from "./Trial";

const MOST_FAULTS = 2;

function TextFields(): ReactNode {
  const say = useSay();
  const { problem, faults, usualLanguage, edit } = useAuthoring();
  const { title = problem.title, statement } = problem.exercise ?? {};
  return (
    <>
      <WordingField
        label={say(AUTHOR.heading)}
        wording={title}
        isPlain
        onChange={(changed) =>
          edit(
            (latest) => ({
              ...withExercise(latest, { title: changed }),
              title: wordingIn(changed, usualLanguage) || undefined,
            }),
            "title",
          )
        }
      />
      <WordingField
        label={say(SECTION_NAMES.statement)}
        wording={statement}
        rows={5}
        placeholder={problem.description}
        faults={faultsAt(faults, "statement")}
        onChange={(changed) => edit((latest) => withExercise(latest, { statement: changed }), "statement")}
      />
      <Hint it={AUTHOR.statementHint} />
    </>
  );
}

function IdeaField(): ReactNode {
  const say = useSay();
  const { problem, faults, isOtherMethod, edit } = useAuthoring();
  return (
    <WordingField
      label={say(AUTHOR.idea)}
      wording={tasksOf(problem, isOtherMethod).idea}
      faults={faultsAt(faults, "idea")}
      onChange={(idea) => edit((latest) => withTasks(latest, isOtherMethod, { idea }), "idea")}
    />
  );
}

function BackLink(): ReactNode {
  return <Link to={{ view: "solution" }}>{useSay()(AUTHOR.back)}</Link>;
}

function Author({ id, variant, draft }: { id: string; variant: string; draft: Problem }): ReactNode {
  const say = useSay();
  const usualLanguage = useLanguage();
  const [language, setLanguage] = useState(usualLanguage);
  const [ticking, setTicking] = useState<number>();
  const asked = useRoute(({ params }) => params.method);
  useUndoKeys(PROBLEM_FOLDER + id, false);
  // The fields follow each keystroke, and the checks and the preview follow as they can.
  const settled = useDeferredValue(draft);
  const problem = useMemo(() => withExercise(trimmed(settled), {}), [settled]);
  const { faults, ...checked } = useMemo(() => checkExercise(problem, variant, asked), [problem, variant, asked]);
  const preview = useLastGood(checked.preview && { ok: true, value: checked.preview }) ?? checked.solved;
  const { solved } = checked;
  if (!solved || !preview)
    return (
      <main className="page">
        <Title it={AUTHOR.title} />
        <p>{say(AUTHOR.unsolved)}</p>
        <Faults faults={faults.slice(0, MOST_FAULTS)} />
        <BackLink />
      </main>
    );

  const otherMethod = draft.exercise?.otherMethod?.method;
  const isOtherMethod = asked !== draft.method && asked !== undefined && asked === otherMethod;
  const edit: Authoring["edit"] = (change, field) => editProblem(id, change, field && `${field} ${language}`);
  const authoring = {
    id,
    problem: draft,
    model: solved.solution.model,
    faults,
    language,
    usualLanguage,
    isOtherMethod,
    edit,
  };
  const isTicking = ticking !== undefined && tasksOf(draft, isOtherMethod).parts?.[ticking] !== undefined;
  const canHaveOtherMethod = otherMethod !== undefined || (isAdjustment(draft.method) && !draft.network);
  const remove = (): void => {
    edit((latest) => ({ ...latest, exercise: undefined }));
    go({ view: "solution" });
  };
  return (
    <AuthoringContext value={authoring}>
      <main className="author">
        <div className="author-form editor">
          <div className="toolbar">
            <BackLink />
            <span className="tools">
              <UndoButtons id={id} />
              <SaveButton id={id} problem={draft} variant="" />
            </span>
          </div>
          <Title it={AUTHOR.title} />
          <Choice
            label={AUTHOR.language}
            value={language}
            options={[
              ["en", say(AUTHOR.english)],
              ["sl", say(AUTHOR.slovenian)],
            ]}
            onChange={(chosen) => setLanguage(chosen as Language)}
          />
          <Hint it={AUTHOR.oneLanguage} />
          <Section number={1} title={AUTHOR.text}>
            <TextFields />
            <BankFields />
          </Section>
          <Section number={2} title={AUTHOR_FIGURE.title}>
            <FigureFields />
          </Section>
          <Section number={3} title={SECTION_NAMES.parts}>
            <MethodChoice problem={draft} label={AUTHOR_METHOD.shown} />
            <PartFields worksheet={solved.solution.worksheet} ticking={ticking} onTick={setTicking} />
            <IdeaField />
          </Section>
          <Section number={4} title={AUTHOR_DRAWS.title}>
            <DrawFields />
            <Trial problem={problem} method={asked} />
          </Section>
          {canHaveOtherMethod && (
            <Section number={5} title={SECTION_NAMES.otherMethod}>
              <MethodFields />
            </Section>
          )}
          <div className="author-section">
            <Hint it={AUTHOR.handOut} />
            <SetAsHomework />
            {draft.exercise && <Button label={AUTHOR.remove} className="quiet" onClick={remove} />}
          </div>
          <div className="status">
            <Faults faults={faults.filter(({ code }) => code !== "nothingAsked").slice(0, 1)} />
          </div>
        </div>
        <section key={String(isTicking)} className="author-preview" aria-label={say(AUTHOR.preview)} tabIndex={0}>
          {isTicking ? (
            <TickSheet solved={solved} index={ticking} onDone={() => setTicking(undefined)} />
          ) : (
            <Preview solved={preview} isStale={!checked.preview} />
          )}
        </section>
      </main>
    </AuthoringContext>
  );
}

/** The editor's page for a problem's `exercise` section: its fields, beside what the student will see. */
export default function AuthorPage(): ReactNode {
  const { problem: id = "", variant } = useRoute(({ params }) => params);
  const draft = useProblem(id);
  // The editor chooses or starts a problem where the address names none.
  return draft ? <Author key={id} id={id} variant={variantName(variant)} draft={draft} /> : <EditorPage />;
}
