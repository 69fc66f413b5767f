import type { ReactElement } from "react";

interface FieldDescription {
  name: string;
  type: string | undefined;
  optional: boolean;
  readonly: boolean;
  doc: string | undefined;
  meta: { label?: string };
}

/** Every instance of a `@reflect` class fits this. */
interface Reflected {
  fieldEntries(): { name: string; value: unknown }[];
  setField(name: string, value: unknown): unknown;
}

interface Props<Value> {
  type: { describe(): { fields: readonly FieldDescription[] } };
  value: Value;
  /** Makes it a form. It is called after `value` has been edited in place. */
  onChange?: (value: Value) => void;
}

/** Shows any reflected class, read-only or as a form. It knows no field by name. */
export function Fields<Value extends Reflected>({ type, value, onChange }: Props<Value>): ReactElement {
  const values = new Map(value.fieldEntries().map((entry) => [entry.name, entry.value]));
  return (
    <div className="fields">
      {type.describe().fields.map((field) => {
        const current = values.get(field.name);
        const write = (next: unknown): void => {
          value.setField(field.name, next);
          onChange?.(value);
        };
        const isEditable = onChange !== undefined && !field.readonly;
        const Row = isEditable ? "label" : "div";
        return (
          <Row key={field.name} className="field" data-field={field.name}>
            <span className="name">
              {field.meta.label ?? field.name}
              {isEditable && field.doc && <small>{field.doc}</small>}
            </span>
            {isEditable ? input(field, current, write) : <span className="value">{display(current)}</span>}
          </Row>
        );
      })}
    </div>
  );
}

function input(field: FieldDescription, current: unknown, write: (next: unknown) => void): ReactElement {
  const kind = field.type ?? typeof current;
  if (kind === "boolean") {
    return <input type="checkbox" checked={current === true} onChange={({ target }) => write(target.checked)} />;
  }
  const parse = (text: string): unknown => {
    if (text === "" && field.optional) return undefined;
    return kind === "number" ? Number(text) : text;
  };
  return (
    <input
      type={kind === "number" ? "number" : "text"}
      defaultValue={String(current ?? "")}
      placeholder={field.optional ? "Optional" : undefined}
      onChange={({ target }) => write(parse(target.value))}
    />
  );
}

function display(value: unknown): string {
  if (typeof value === "boolean") return value ? "Yes" : "No";
  return String(value ?? "–");
}
