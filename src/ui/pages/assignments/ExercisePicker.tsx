import { type ReactNode, useState } from "react";
import type { AssignedExercise } from "../../../core/assignments/assignment";
import { type Fault, fault, Refusal } from "../../../core/fault";
import { CHAPTER_IDS } from "../../../core/problem/exercise";
import type { Method } from "../../../core/problem/methods";
import { type Assignable, assignables, chapterTitle } from "../../../state/assignable";
import { PICKER, SETTING } from "../../../text/assignments/set";
import { phrase } from "../../../text/message";
import { APP } from "../../../text/page";
import { METHOD_NAMES } from "../../../text/steps/methods";
import { Button, Link } from "../../shared/elements/Button";
import { Faults } from "../../shared/elements/Faults";
import { useSay } from "../../shared/elements/Say";
import { useModal } from "../../shared/elements/useModal";

function Offer({ offered, onAdd }: { offered: Assignable; onAdd(exercise: AssignedExercise): void }): ReactNode {
  const { title, kind, level, methods, route, load } = offered;
  const say = useSay();
  const [method, setMethod] = useState(methods[0]);
  const [isLoading, setLoading] = useState(false);
  const [faults, setFaults] = useState<Fault[]>([]);
  const add = async (): Promise<void> => {
    setLoading(true);
    try {
      onAdd(await load(method));
    } catch (error) {
      setFaults(error instanceof Refusal ? error.faults : [fault("cannotRead", { reason: (error as Error).name })]);
    }
    setLoading(false);
  };
  return (
    <li>
      <span className="what">
        <Link to={route} target="_blank">
          {say(title)}
        </Link>{" "}
        <span className="label">
          {kind === "example" ? say(PICKER.example) : level && say(PICKER.level, { level })}
        </span>
      </span>
      {methods.length > 1 && (
        <select
          aria-label={say(PICKER.methodOf, { title })}
          value={method}
          onChange={({ target }) => setMethod(target.value as Method)}
        >
          {methods.map((offeredMethod) => (
            <option key={offeredMethod} value={offeredMethod}>
              {say(METHOD_NAMES[offeredMethod])}
            </option>
          ))}
        </select>
      )}
      <Button
        label={PICKER.add}
        aria-label={say(phrase(PICKER.addNamed, { title }))}
        disabled={isLoading}
        onClick={() => void add()}
      />
      <Faults faults={faults} />
    </li>
  );
}

export function ExercisePicker({
  onAdd,
  onClose,
}: {
  onAdd(exercise: AssignedExercise): void;
  onClose(): void;
}): ReactNode {
  const say = useSay();
  const dialog = useModal();
  const [all] = useState(assignables);
  const [search, setSearch] = useState("");
  const close = (): void => dialog.current?.close();
  const add = (exercise: AssignedExercise): void => {
    onAdd(exercise);
    close();
  };
  const found = all.filter(({ title }) => say(title).toLowerCase().includes(search.trim().toLowerCase()));
  const groups = [undefined, ...CHAPTER_IDS]
    .map((chapter) => ({ chapter, offers: found.filter((offered) => offered.chapter === chapter) }))
    .filter(({ offers }) => offers.length > 0);
  return (
    <dialog ref={dialog} className="picker" aria-label={say(SETTING.add)} onClose={onClose}>
      <header>
        <h2>{say(SETTING.add)}</h2>
        <input
          type="search"
          aria-label={say(PICKER.search)}
          placeholder={say(PICKER.search)}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <Button label={APP.close} icon="×" onClick={close} />
      </header>
      <p className="hint">{say(PICKER.ownHow)}</p>
      {groups.length === 0 && <p>{say(PICKER.nothing)}</p>}
      {groups.map(({ chapter, offers }) => (
        <section key={chapter ?? ""}>
          <h3>{say(chapter ? chapterTitle(chapter) : PICKER.ownProblems)}</h3>
          <ul>
            {offers.map((offered) => (
              <Offer key={all.indexOf(offered)} offered={offered} onAdd={add} />
            ))}
          </ul>
        </section>
      ))}
    </dialog>
  );
}
