import { lazy, type ReactNode, Suspense, use, useEffect } from "react";
import { exerciseOfPage } from "../../bank/pages";
import { CHAPTERS, EXAMPLE_IDS } from "../../examples/contents";
import { type Route, useRoute } from "../../state/route";
import { useLanguage, useSettings } from "../../state/settings";
import { APP } from "../../text/page";
import { Rescue } from "../shared/elements/Rescue";
import { LanguageContext, Say } from "../shared/elements/Say";
import { Header } from "./Header";
import { loadExamplePage, loadHome } from "./loading";
import { Notices } from "./Notices";
import { useScrollMemory } from "./scroll-memory";

const EditorPage = lazy(() => import("../pages/editor/EditorPage"));
const AuthorPage = lazy(() => import("../pages/author/AuthorPage"));
const BankPage = lazy(() => import("../pages/exercises/BankPage"));
const BankExercisePage = lazy(() => import("../pages/exercise/BankExercisePage"));
const ChapterPage = lazy(() => import("../pages/chapter/ChapterPage"));
const FormulaPage = lazy(() => import("../pages/formulas/FormulaPage"));
const MyWorkPage = lazy(() => import("../pages/my-work/MyWorkPage"));
const AssignmentsPage = lazy(() => import("../pages/assignments/AssignmentsPage"));
const AssignmentPage = lazy(() => import("../pages/assignment/AssignmentPage"));
const MockExamPage = lazy(() => import("../pages/assignment/MockExamPage"));
const ErrataPage = lazy(() => import("../pages/errata/ErrataPage"));
const WeightCasesPage = lazy(() => import("../pages/weight-cases/WeightCasesPage"));

function isChapter(page: string): boolean {
  return CHAPTERS.some((chapter) => chapter.page === page);
}

function Page({ page, view }: Pick<Route, "page" | "view">): ReactNode {
  if (EXAMPLE_IDS.includes(page)) {
    const { ExamplePage } = use(loadExamplePage());
    return <ExamplePage id={page} />;
  }
  const exercise = exerciseOfPage(page);
  if (exercise !== undefined) return <BankExercisePage id={exercise} />;
  if (page === "exercises") return <BankPage />;
  if (isChapter(page)) return <ChapterPage page={page} />;
  if (page === "editor") return view === "write" ? <AuthorPage /> : <EditorPage />;
  if (page === "formulas") return <FormulaPage />;
  if (page === "my-work") return <MyWorkPage />;
  if (page === "assignments") return <AssignmentsPage />;
  if (page === "assignment") return <AssignmentPage />;
  if (page === "mock-exam") return <MockExamPage />;
  if (page === "errata") return <ErrataPage />;
  if (page === "weights") return <WeightCasesPage />;
  const { default: Home } = use(loadHome());
  return <Home missing={page} />;
}

/** A file may be dropped anywhere on any page. */
function useDroppedFiles(): void {
  useEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      const files = event.type === "drop" ? [...event.dataTransfer.files] : [];
      if (files.length > 0) void import("../pages/editor/open").then(({ openFiles }) => openFiles(files));
    };
    const listening = new AbortController();
    for (const type of ["dragover", "drop"] as const) addEventListener(type, onDrag, listening);
    return () => listening.abort();
  }, []);
}

export function App(): ReactNode {
  const { page, view } = useRoute();
  const language = useLanguage();
  const { theme = "auto" } = useSettings();
  const isWorkbook = page === "editor" || EXAMPLE_IDS.includes(page) || exerciseOfPage(page) !== undefined;
  useDroppedFiles();
  useEffect(() => {
    document.documentElement.lang = language;
    document.documentElement.dataset.theme = theme;
  }, [language, theme]);
  useScrollMemory(page);
  return (
    <LanguageContext value={language}>
      {!((isWorkbook || isChapter(page)) && view === "present") && <Header hasViews={isWorkbook} />}
      <Rescue key={page}>
        <Suspense
          fallback={
            <main className="page">
              <Say it={APP.loading} />
            </main>
          }
        >
          <Page page={page} view={view} />
        </Suspense>
      </Rescue>
      <Notices />
    </LanguageContext>
  );
}
