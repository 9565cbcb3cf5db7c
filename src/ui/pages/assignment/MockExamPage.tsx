import "../../styles/assignments.css";
import { type ReactNode, useState } from "react";
import { CHAPTER_IDS, type ChapterId } from "../../../core/problem/exercise";
import { seededRandom } from "../../../core/random";
import { type Assignable, bankAssignables, chapterTitle } from "../../../state/assignable";
import { newAssignment } from "../../../state/assignments";
import { receive } from "../../../state/received";
import { go } from "../../../state/route";
import { useLanguage } from "../../../state/settings";
import { MOCK_EXAM } from "../../../text/assignments/student";
import { LOCALES } from "../../../text/message";
import { ReceivedList } from "../../features/received/ReceivedList";
import { Button } from "../../shared/elements/Button";
import { Checkbox } from "../../shared/elements/Checkbox";
import { Choice } from "../../shared/elements/Choice";
import { useSay } from "../../shared/elements/Say";
import { Title } from "../../shared/elements/Title";

const COUNTS = ["1", "2", "3", "4", "5"];
const LEVEL_NAMES = [MOCK_EXAM.easy, MOCK_EXAM.usual, MOCK_EXAM.hard];
const USUAL_CHAPTERS: ChapterId[] = ["propagation", "parametric", "condition"];

/** The chapters take turns, and each gives first the exercises that are nearest to the level. */
function drawExercises(chapters: ChapterId[], level: number, count: number, seed: string): Assignable[] {
  const random = seededRandom(seed);
  const distance = (exercise: Assignable): number => Math.abs((exercise.level ?? level) - level) + random.uniform(0, 1);
  const bank = bankAssignables();
  const inTurns = chapters.flatMap((chapter) => {
    const place = random.uniform(0, 1);
    return bank
      .filter((exercise) => exercise.chapter === chapter)
      .map((exercise) => ({ exercise, order: distance(exercise) }))
      .sort((a, b) => a.order - b.order)
      .map(({ exercise }, turn) => ({ exercise, order: turn + place }));
  });
  const drawn = inTurns.sort((a, b) => a.order - b.order).slice(0, count);
  return bank.filter((exercise) => drawn.some((one) => one.exercise === exercise));
}

export default function MockExamPage(): ReactNode {
  const say = useSay();
  const language = useLanguage();
  const [chapters, setChapters] = useState(USUAL_CHAPTERS);
  const [count, setCount] = useState("3");
  const [level, setLevel] = useState("2");
  const start = async (): Promise<void> => {
    const blank = newAssignment();
    const drawn = drawExercises(chapters, Number(level), Number(count), blank.id);
    const exercises = await Promise.all(drawn.map(({ load, methods }) => load(methods[0])));
    const time = new Date().toLocaleString(LOCALES[language], {
      dateStyle: "long",
      timeStyle: "short",
    });
    const title = say(MOCK_EXAM.named, { time });
    const exam = { ...blank, title, exercises, feedback: "none" as const, hints: false, isMockExam: true };
    go({ page: "assignment", params: { id: receive(exam, { student: { name: "", studentNumber: "1" } }) } });
  };
  return (
    <main className="page assignments">
      <Title it={MOCK_EXAM.title} />
      <p className="lede">{say(MOCK_EXAM.lede)}</p>
      <fieldset className="chapter-choice">
        <legend className="label">{say(MOCK_EXAM.chapters)}</legend>
        {CHAPTER_IDS.map((chapter) => (
          <Checkbox
            key={chapter}
            label={chapterTitle(chapter)}
            isChecked={chapters.includes(chapter)}
            onChange={(isChecked) =>
              setChapters(isChecked ? [...chapters, chapter] : chapters.filter((other) => other !== chapter))
            }
          />
        ))}
      </fieldset>
      <Choice label={MOCK_EXAM.count} value={count} options={COUNTS.map((text) => [text, text])} onChange={setCount} />
      <Choice
        label={MOCK_EXAM.level}
        value={level}
        options={LEVEL_NAMES.map((name, index) => [String(index + 1), say(name)])}
        onChange={setLevel}
      />
      <div className="buttons onward">
        <Button
          label={MOCK_EXAM.start}
          className="primary"
          disabled={chapters.length === 0}
          onClick={() => void start()}
        />
        {chapters.length === 0 && <span className="hint">{say(MOCK_EXAM.chooseChapter)}</span>}
      </div>
      <ReceivedList hasHeading />
    </main>
  );
}
