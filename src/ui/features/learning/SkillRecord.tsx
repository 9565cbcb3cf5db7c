import "../../styles/learning.css";
import type { ReactNode } from "react";
import { type SkillOutcome, skillRecord, type SkillStanding } from "../../../core/learning/skill-record";
import { useWorkedExercises } from "../../../state/tries";
import { HOW_COUNTED, SKILL_NAMES, SKILL_OUTCOMES, SKILL_RECORD } from "../../../text/learning";
import { useSay } from "../../shared/elements/Say";

const COLUMNS: SkillOutcome[] = ["right", "mistake", "revealed"];

function Row({ standing: { skill, outcomes, needsPractice } }: { standing: SkillStanding }): ReactNode {
  const say = useSay();
  return (
    <tr data-skill={skill}>
      <th scope="row">
        {say(SKILL_NAMES[skill])} {needsPractice && <em>{say(SKILL_RECORD.needsPractice)}</em>}
      </th>
      {COLUMNS.map((column) => (
        <td key={column}>{outcomes.filter((outcome) => outcome === column).length || "–"}</td>
      ))}
    </tr>
  );
}

export function SkillRecord(): ReactNode {
  const say = useSay();
  const record = skillRecord(useWorkedExercises().map(({ tries }) => tries));
  return (
    <section className="skill-record">
      <h2>{say(SKILL_RECORD.title)}</h2>
      {record.every(({ outcomes }) => outcomes.length === 0) ? (
        <p className="hint">{say(SKILL_RECORD.empty)}</p>
      ) : (
        <table>
          <caption>{say(SKILL_RECORD.caption)}</caption>
          <thead>
            <tr>
              <th scope="col">{say(SKILL_RECORD.skill)}</th>
              {COLUMNS.map((column) => (
                <th key={column} scope="col">
                  {say(SKILL_OUTCOMES[column])}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {record.map((standing) => (
              <Row key={standing.skill} standing={standing} />
            ))}
          </tbody>
        </table>
      )}
      <details>
        <summary>{say(SKILL_RECORD.how)}</summary>
        <ul>
          {Object.entries(HOW_COUNTED).map(([name, rule]) => (
            <li key={name}>{say(rule)}</li>
          ))}
        </ul>
      </details>
    </section>
  );
}
