import { memo, type ReactNode, useId } from "react";
import { attempt, type Fault } from "../../../core/fault";
import { approximated, nameTex } from "../../../core/formula/names";
import { plainTex } from "../../../core/formula/plain";
import { findUnit, NO_UNIT, type Unit } from "../../../core/measure/units";
import { readValue } from "../../../core/reading/read";
import type { Field, Inputs, Row } from "../../../examples/example";
import { sharedValues } from "../../../examples/form";
import { useNotation } from "../../../state/settings";
import { causeOf } from "../../../text/faults/describe";
import { FORM } from "../../../text/page";
import { Button } from "../elements/Button";
import { Say, Tex, useSay } from "../elements/Say";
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

function unitOf({ unit }: Field): Unit {
  return findUnit(unit) ?? NO_UNIT;
}

/** The unit beside a field, unless the text brings its own. */
function suffixOf(field: Field, text: string): string {
  if (field.part === "ratio") return "σ";
  const reading = attempt(() => readValue(text, unitOf(field)));
  return /[\p{L}°′″'"]/u.test(text) && (field.part === "reference" || (reading.ok && !/\d$/.test(text.trim())))
    ? ""
    : field.unit;
}

interface RowProps {
  row: Row;
  /** One to a line, so that an unchanged row is skipped. */
  texts: string;
  fault?: Fault;
  faultyKey?: string;
  /** What an empty σ takes from another row. */
  inherited?: string;
  isRemovable: boolean;
  onText(key: string, text: string): void;
  onRemove(item: number): void;
}

const FormRow = memo(function FormRow({
  row,
  texts: joined,
  fault,
  faultyKey,
  inherited,
  isRemovable,
  onText,
  onRemove,
}: RowProps): ReactNode {
  const say = useSay();
  const notation = useNotation();
  const messageId = useId();
  const texts = joined.split("\n");
  const name = plainTex(row.fields[0].part === "value" || row.between ? texOf(row) : nameTex(row.name));
  const readings = row.fields.flatMap((field, i) =>
    field.part === "reference" ? [] : (readingOf(texts[i], unitOf(field), notation) ?? []),
  );
  return (
    <div className="row" data-observation={row.section === "observations" ? row.name : undefined}>
      <span className="name" aria-hidden>
        <Tex tex={texOf(row)} />
      </span>
      {row.fields.map((field, i) => (
        <span key={field.key} className={i > 0 ? `field second is-${field.part}` : "field"}>
          <ValueInput
            data-field={field.key}
            text={texts[i]}
            unit={unitOf(field)}
            label={say(FORM[field.part], { name })}
            placeholder={field.whenEmpty === "optional" ? "?" : field.whenEmpty && inherited}
            aria-invalid={faultyKey === field.key}
            aria-describedby={messageId}
            onText={(text) => onText(field.key, text)}
          />
          <span className="unit">{suffixOf(field, texts[i])}</span>
        </span>
      ))}
      {isRemovable && <Button label={FORM.remove} params={{ name }} icon="×" onClick={() => onRemove(row.item ?? 0)} />}
      <div id={messageId} className="message">
        {fault ? (
          <p className="fault" role="alert">
            <Say it={causeOf(fault)} />
          </p>
        ) : (
          (readings.length > 0 || row.section === "referenceVariance") && (
            <p className="hint">
              <Say
                it={readings.length > 0 ? FORM.readAs : FORM.referenceHint}
                params={{ value: readings.join(" ± ") }}
              />
            </p>
          )
        )}
      </div>
    </div>
  );
});

interface FormProps extends Pick<RowProps, "onText" | "onRemove"> {
  rows: Row[];
  /** What the reader typed, over what the example or its variant gives. */
  typed: Inputs;
  given: Inputs;
  faults: Map<string | undefined, Fault>;
  canRemove: boolean;
}

export function ExampleForm({ rows, typed, given, faults, canRemove, onText, onRemove }: FormProps): ReactNode {
  const { decimalMark } = useNotation();
  const say = useSay();
  const textOf = ({ key, initial }: Field): string =>
    typed[key] ?? (given[key] ?? initial).replace(/^([^.,]*)\.([^.,]*)$/, `$1${decimalMark}$2`);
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
        texts={row.fields.map(textOf).join("\n")}
        fault={faultyKey === undefined ? undefined : faults.get(faultyKey)}
        inherited={row.fields.map((field) => inherited.get(field)).find(Boolean)}
        {...{ faultyKey, isRemovable, onText, onRemove }}
      />
    );
  };
  return (
    <>
      <div className="rows paired">{editable.filter(({ section }) => section === "constants").map(rowView)}</div>
      <div className="rows">{editable.filter(({ section }) => section !== "constants").map(rowView)}</div>
      <Slider
        first={{
          label: say(FORM[first.part], { name: plainTex(nameTex(leading.name)) }),
          read: () => textOf(first),
          unit: unitOf(first),
          onText: (text) => onText(first.key, text),
        }}
      />
    </>
  );
}
