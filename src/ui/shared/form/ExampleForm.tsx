import { memo, type ReactNode, useId } from "react";
import { attempt, type Fault } from "../../../core/fault";
import { approximated, nameTex } from "../../../core/formula/names";
import { plainTex } from "../../../core/formula/plain";
import { findUnit, NO_UNIT, type Unit } from "../../../core/measure/units";
import { readValue } from "../../../core/reading/read";
import type { Field, Inputs, Row } from "../../../examples/example";
import { completed, sharedValues, sigmaQuestion, spreadOverRow } from "../../../examples/form";
import { savedText, viewOf } from "../../../examples/in-gon";
import { useNotation } from "../../../state/settings";
import { type Phrase, phrase } from "../../../text/message";
import { FORM } from "../../../text/page";
import { Button } from "../elements/Button";
import { Say, Tex, useSay } from "../elements/Say";
import { FaultNote } from "./FaultNote";
import { LeftOutNote } from "./LeftOutNote";
import { ReferenceChoice } from "./ReferenceChoice";
import { Slider } from "./Slider";
import { readingOf, ValueInput } from "./ValueInput";

function texOf({ tex, name, between, section, fields }: Row): string {
  if (between) return `\\rho_{${between.map(nameTex).join("\\,")}}`;
  const symbol = tex ?? nameTex(name);
  if (section === "unknowns") return approximated(symbol);
  const part = fields[0]?.part;
  return part === "sigma" || part === "ratio"
    ? `\\sigma_{${symbol}}`
    : part === "lineLength"
      ? `d_{${symbol}}`
      : symbol;
}

function captionOf(row: Row, { part }: Field): Phrase {
  const tex = row.fields[0].part === "value" || row.between ? texOf(row) : (row.tex ?? nameTex(row.name));
  return phrase(FORM[part], { name: { tex } });
}

function unitOf({ unit }: Field): Unit {
  return findUnit(unit) ?? NO_UNIT;
}

/** In metres and radians. */
function rangeOf(field: Field): Field["range"] {
  const { factor } = unitOf(field);
  return field.range && [field.range[0] * factor, field.range[1] * factor];
}

/** The unit beside a field, unless the text brings its own. */
function suffixOf(field: Field, text: string): string {
  if (field.part === "ratio") return "σ";
  const reading = attempt(() => readValue(text, unitOf(field)));
  if (!reading.ok && /ppm|[%:]/.test(text)) return "";
  return /[\p{L}°′″'"]/u.test(text) && (field.part === "reference" || (reading.ok && !/\d$/.test(text.trim())))
    ? ""
    : field.unit;
}

interface RowProps {
  row: Row;
  /** For σ₀², the rows whose variance it may be. */
  observations?: Row[];
  /** One to a line, so that an unchanged row is skipped. */
  texts: string;
  fault?: Fault;
  faultyKey?: string;
  /** What an empty σ takes from another row. */
  inherited?: string;
  isRemovable: boolean;
  isLeftOut: boolean;
  onText(key: string, text: string, isTyped?: boolean): void;
  onRemove(item: number): void;
  onPutBack(name: string): void;
}

const FormRow = memo(function FormRow({
  row,
  observations,
  texts: joined,
  fault,
  faultyKey,
  inherited,
  isRemovable,
  isLeftOut,
  onText,
  onRemove,
  onPutBack,
}: RowProps): ReactNode {
  const say = useSay();
  const notation = useNotation();
  const messageId = useId();
  const texts = joined.split("\n");
  const fields = row.fields.map((field) => viewOf(field, "", true, notation).field);
  const readings = fields.flatMap((field, i) =>
    field.part === "reference"
      ? []
      : (readingOf(
          texts[i],
          unitOf(field),
          notation,
          field.part === "sigma" ? completed(fields[0], texts[0]) : undefined,
        ) ?? []),
  );
  const noted = fault ?? sigmaQuestion({ ...row, fields }, texts);
  const notedIndex = fault ? fields.findIndex(({ key }) => key === faultyKey) : 1;
  const write = (i: number, text: string, isTyped?: boolean): void =>
    onText(fields[i].key, savedText(row.fields[i], text, notation), isTyped);
  const spread = (): void =>
    Object.values(spreadOverRow({ ...row, fields }, texts[0])).forEach((text, i) => write(i, text));
  const placeholderOf = ({ part, whenEmpty }: Field): string | undefined => {
    if (part === "reference") return say(FORM.orValue);
    return whenEmpty === "optional" ? "?" : whenEmpty && inherited;
  };
  const input = (field: Field, i: number, text = texts[i]): ReactNode => (
    <span key={field.key} className={i > 0 ? `field second is-${field.part}` : "field"}>
      <ValueInput
        data-field={field.key}
        text={text}
        unit={unitOf(field)}
        range={rangeOf(row.fields[i])}
        label={say(captionOf(row, field))}
        caption={captionOf(row, field)}
        placeholder={placeholderOf(field)}
        aria-invalid={faultyKey === field.key}
        aria-describedby={messageId}
        onText={(newText, isTyped) => write(i, newText, isTyped)}
        onBlur={spread}
      />
      <span className="unit">{suffixOf(field, text)}</span>
    </span>
  );
  return (
    <div
      className={isLeftOut ? "row is-left-out" : "row"}
      data-observation={row.section === "observations" ? row.name : undefined}
    >
      <span className="name" aria-hidden>
        <Tex tex={texOf(row)} />
      </span>
      {observations ? (
        <ReferenceChoice observations={observations} text={texts[0]} onText={(text) => write(0, text)}>
          {(text) => input(fields[0], 0, text)}
        </ReferenceChoice>
      ) : (
        fields.map((field, i) => input(field, i))
      )}
      {isRemovable && (
        <Button
          label={FORM.remove}
          params={{ name: plainTex(texOf(row)) }}
          icon="×"
          onClick={() => onRemove(row.item ?? 0)}
        />
      )}
      <div id={messageId} className="message">
        {isLeftOut && <LeftOutNote onPutBack={() => onPutBack(row.name)} />}
        {noted ? (
          <FaultNote
            fault={{ ...noted, place: {} }}
            text={texts[notedIndex] ?? ""}
            isWarning={!fault}
            role={fault ? "alert" : "status"}
            onText={(text) => write(notedIndex, text)}
          />
        ) : (
          readings.length > 0 && (
            <p className="hint">
              <Say it={FORM.readAs} params={{ value: readings.join(fields.at(-1)?.part === "error" ? "; " : " ± ") }} />
            </p>
          )
        )}
      </div>
    </div>
  );
});

interface FormProps extends Pick<RowProps, "onText" | "onRemove" | "onPutBack"> {
  rows: Row[];
  /** What the reader typed, over what the example or its variant gives. */
  typed: Inputs;
  given: Inputs;
  faults: Map<string | undefined, Fault>;
  canRemove: boolean;
  leftOut: string[];
}

export function ExampleForm({ rows, typed, given, faults, canRemove, leftOut, ...actions }: FormProps): ReactNode {
  const notation = useNotation();
  const say = useSay();
  const textOf = (field: Field): string => {
    const { key, initial } = field;
    const saved = typed[key] ?? (given[key] ?? initial).replace(/^([^.,]*)\.([^.,]*)$/, `$1${notation.decimalMark}$2`);
    return viewOf(field, saved, key in typed, notation).text;
  };
  const editable = rows.filter(({ fields }) => fields.length > 0);
  const leading = editable.find(({ section }) => section === "observations") ?? editable[0];
  const [first] = leading.fields;
  const inherited = sharedValues(
    editable.flatMap(({ fields }) => fields),
    (field) => textOf(field).trim() || undefined,
  );
  const rowView = (row: Row): ReactNode => {
    const faultyKey = row.fields.find(({ key }) => faults.has(key))?.key;
    const isRemovable = canRemove && row.item !== undefined && editable[editable.indexOf(row) - 1]?.item !== row.item;
    return (
      <FormRow
        key={row.name}
        row={row}
        observations={
          row.section === "referenceVariance" ? rows.filter(({ section }) => section === "observations") : undefined
        }
        texts={row.fields.map(textOf).join("\n")}
        fault={faultyKey === undefined ? undefined : faults.get(faultyKey)}
        inherited={row.fields.map((field) => inherited.get(field)).find(Boolean)}
        isLeftOut={row.section === "observations" && leftOut.includes(row.name)}
        {...{ faultyKey, isRemovable, ...actions }}
      />
    );
  };
  return (
    <>
      <div className="rows paired">{editable.filter(({ section }) => section === "constants").map(rowView)}</div>
      <div className="rows">{editable.filter(({ section }) => section !== "constants").map(rowView)}</div>
      <Slider
        first={{
          label: say(captionOf(leading, first)),
          caption: captionOf(leading, first),
          text: textOf(first),
          unit: unitOf(viewOf(first, "", true, notation).field),
          range: rangeOf(first),
          onText: (text) => actions.onText(first.key, savedText(first, text, notation)),
        }}
      />
    </>
  );
}
