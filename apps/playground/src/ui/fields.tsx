import type { ComponentChildren, JSX } from "preact";
import { useEffect, useId, useState } from "preact/hooks";

interface FieldProps<T> {
  readonly label: string;
  readonly value: T;
  readonly hint?: string;
  readonly placeholder?: string;
  onChange(value: T): void;
}

function Field(props: {
  id: string;
  label: string;
  hint?: string;
  children: ComponentChildren;
}): JSX.Element {
  const { id, label, hint, children } = props;
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {children}
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}

/** Text that takes effect on Enter, or on leaving the field. */
export function TextField(props: FieldProps<string> & { numeric?: boolean }): JSX.Element {
  const { label, value, hint, placeholder, numeric, onChange } = props;
  const id = useId();
  const [text, setText] = useState(value);
  const [refused, setRefused] = useState(false);
  useEffect(() => {
    setText(value);
    setRefused(false);
  }, [value]);
  const submit = (given: string): void => {
    const bad = numeric === true && !Number.isFinite(Number(given));
    setRefused(bad);
    if (!bad) onChange(given);
  };
  return (
    <Field id={id} label={label} hint={refused ? "Give a number, such as 6 or 2.5." : hint}>
      <input
        id={id}
        value={text}
        placeholder={placeholder}
        inputMode={numeric ? "decimal" : "text"}
        autocomplete="off"
        aria-invalid={refused}
        aria-describedby={refused || hint ? `${id}-hint` : undefined}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
        onChange={({ currentTarget }) => submit(currentTarget.value)}
      />
    </Field>
  );
}

/** An empty field gives null, which stands for the default that the placeholder shows. */
export function NumberField({ value, onChange, ...rest }: FieldProps<number | null>): JSX.Element {
  const take = (text: string): void => onChange(text.trim() === "" ? null : Number(text));
  return <TextField {...rest} numeric value={String(value ?? "")} onChange={take} />;
}

/** Each value with the words for it. */
export type Choices<T extends string = string> = readonly (readonly [T, string])[];

export function SelectField<T extends string>(
  props: FieldProps<T> & { choices: Choices<T> },
): JSX.Element {
  const { label, value, hint, choices, onChange } = props;
  const id = useId();
  return (
    <Field id={id} label={label} hint={hint}>
      <select
        id={id}
        value={value}
        aria-describedby={hint ? `${id}-hint` : undefined}
        onChange={({ currentTarget }) => onChange(currentTarget.value as T)}
      >
        {choices.map(([choice, words]) => (
          <option key={choice} value={choice}>
            {words}
          </option>
        ))}
      </select>
    </Field>
  );
}

/** Values that are their own words. */
export function asChoices<T extends string>(values: readonly T[]): Choices<T> {
  return values.map((value) => [value, value]);
}

export function capitalise(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function CheckField({ label, value, onChange }: FieldProps<boolean>): JSX.Element {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={value}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      {label}
    </label>
  );
}
