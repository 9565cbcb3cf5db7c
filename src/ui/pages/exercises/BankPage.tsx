import "../../styles/bank.css";
import type { ReactNode } from "react";
import { type DrillId, DRILLS } from "../../../bank/drills/listing";
import { BANK, type BankListing } from "../../../bank/listings.precomputed";
import { exerciseOfPage, exercisePage } from "../../../bank/pages";
import { THUMBNAILS } from "../../../bank/thumbnails.precomputed";
import { CHAPTER_IDS, type ChapterId } from "../../../core/problem/exercise";
import { CHAPTERS } from "../../../examples/contents";
import { type BegunWork, useBegun } from "../../../state/begun";
import { useRoute } from "../../../state/route";
import { placeOfWork } from "../../../state/work-key";
import { MOCK_EXAM } from "../../../text/assignments/student";
import { BANK_PAGE } from "../../../text/bank";
import { type Message } from "../../../text/message";
import { PractiseNext } from "../../features/learning/PractiseNext";
import { Link } from "../../shared/elements/Button";
import { ChapterHeader } from "../../shared/elements/ChapterHeader";
import { Say, useSay } from "../../shared/elements/Say";
import { Title } from "../../shared/elements/Title";
import { DrawingView } from "../../shared/figure/DrawingView";

const LEVEL_NAMES = { 1: BANK_PAGE.level1, 2: BANK_PAGE.level2, 3: BANK_PAGE.level3 };

function isOnExercise({ key, entries }: BegunWork): boolean {
  return entries > 0 && exerciseOfPage(placeOfWork(key).subject) !== undefined;
}

interface EntryProps {
  id: string;
  title: Message;
  facts: string[];
  method?: string;
  begun: BegunWork[];
}

function Entry({ id, title, facts, method, begun }: EntryProps): ReactNode {
  const say = useSay();
  const page = exercisePage(id);
  const here = begun.filter(({ key }) => placeOfWork(key).subject === page);
  const isSolved = here.some(({ progress }) => progress?.isSolved);
  const unfinished = isSolved ? undefined : here[0]?.route;
  return (
    <li>
      <Link to={unfinished ?? { page, view: "practice", params: { method } }}>
        {THUMBNAILS[id] ? <DrawingView drawing={THUMBNAILS[id]} /> : <span />}
        <span>
          <strong>{say(title)}</strong>
          <span className="facts">{facts.join(" · ")}</span>
          {here.length > 0 && (
            <span className={isSolved ? "standing is-solved" : "standing"}>
              {say(isSolved ? BANK_PAGE.complete : BANK_PAGE.begun)}
            </span>
          )}
        </span>
      </Link>
    </li>
  );
}

function BankEntry({ listing, begun }: { listing: BankListing; begun: BegunWork[] }): ReactNode {
  const say = useSay();
  const { id, title, level, blanks, methods } = listing;
  const facts = [
    say(LEVEL_NAMES[level]),
    say(BANK_PAGE.blanks, { count: blanks }),
    ...(methods.length > 1 ? [say(BANK_PAGE.twoMethods)] : []),
  ];
  return <Entry id={id} title={[title.en, title.sl]} facts={facts} begun={begun} />;
}

function ChapterExercises({ chapter, begun }: { chapter: ChapterId; begun: BegunWork[] }): ReactNode {
  const index = CHAPTERS.findIndex(({ page }) => page === `chapter-${chapter}`);
  return (
    <section className="chapter">
      <ChapterHeader index={index} />
      <ul>
        {BANK.filter((listing) => listing.chapter === chapter).map((listing) => (
          <BankEntry key={listing.id} listing={listing} begun={begun} />
        ))}
      </ul>
    </section>
  );
}

/** A chapter that is named after a method lists the drills that can be worked by it. */
function Drills({ chapter, begun }: { chapter?: ChapterId; begun: BegunWork[] }): ReactNode {
  const say = useSay();
  const ids = (Object.keys(DRILLS) as DrillId[]).filter(
    (id) => !chapter || (DRILLS[id].methods as string[]).includes(chapter),
  );
  if (ids.length === 0) return null;
  return (
    <section className="chapter">
      <header>
        <h2>{say(BANK_PAGE.drills)}</h2>
      </header>
      <ul>
        {ids.map((id) => (
          <Entry
            key={id}
            id={id}
            title={DRILLS[id].title}
            facts={[say(BANK_PAGE.drill)]}
            method={chapter}
            begun={begun}
          />
        ))}
      </ul>
    </section>
  );
}

export default function BankPage(): ReactNode {
  const asked = useRoute(({ params }) => params.chapter);
  const chosen = CHAPTER_IDS.find((id) => id === asked);
  const begun = useBegun(isOnExercise) ?? [];
  return (
    <main className="page home bank">
      <Title it={BANK_PAGE.title} />
      <p className="lede">
        <Say it={BANK_PAGE.intro} />
      </p>
      <p>
        <Link to={{ page: "mock-exam" }} className="button">
          <Say it={MOCK_EXAM.offer} />
        </Link>
      </p>
      {!chosen && <PractiseNext />}
      {(chosen ? [chosen] : CHAPTER_IDS).map((chapter) => (
        <ChapterExercises key={chapter} chapter={chapter} begun={begun} />
      ))}
      <Drills chapter={chosen} begun={begun} />
      <footer>
        <span>
          <Say it={BANK_PAGE.writeOwn} />
        </span>
        {chosen && (
          <Link to={{ page: "exercises" }}>
            <Say it={BANK_PAGE.all} />
          </Link>
        )}
      </footer>
    </main>
  );
}
