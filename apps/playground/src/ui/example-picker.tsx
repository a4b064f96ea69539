import type { ComponentChildren, JSX } from "preact";
import { EXAMPLES, type Example } from "../study/examples.js";

interface Props {
  readonly legend: string;
  readonly chosen: string | null;
  /** Choices that come before the examples. */
  readonly children?: ComponentChildren;
  onPick(example: Example): void;
}

export function ExamplePicker({ legend, chosen, children, onPick }: Props): JSX.Element {
  return (
    <fieldset class="chips">
      <legend>{legend}</legend>
      {children}
      {EXAMPLES.map((example) => (
        <button
          key={example.id}
          type="button"
          class="chip"
          title={example.about}
          aria-pressed={chosen === example.id}
          onClick={() => onPick(example)}
        >
          {example.title}
        </button>
      ))}
    </fieldset>
  );
}
