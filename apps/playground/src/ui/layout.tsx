import { ChevronRight } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { type View, view } from "../state/route.js";

/** A titled part of the sidebar that folds. Its content is made only once it is first opened. */
export function Fold(props: {
  title: string;
  note?: string;
  open?: boolean;
  children: ComponentChildren;
}): JSX.Element {
  const { title, note, open = false, children } = props;
  const [seen, setSeen] = useState(open);
  return (
    <details class="fold" open={open} onToggle={() => setSeen(true)}>
      <summary>
        <ChevronRight size={14} />
        {title}
        {note && <span>{note}</span>}
      </summary>
      {seen && <div class="stack">{children}</div>}
    </details>
  );
}

export function Card(props: {
  title: string;
  lead?: ComponentChildren;
  tools?: ComponentChildren;
  children?: ComponentChildren;
}): JSX.Element {
  const { title, lead, tools, children } = props;
  return (
    <section class="card">
      <div class="card-head">
        <div>
          <h3>{title}</h3>
          {lead && <p>{lead}</p>}
        </div>
        {tools && <div class="row">{tools}</div>}
      </div>
      {children}
    </section>
  );
}

export function Tabs({ tabs }: { tabs: readonly (readonly [View, string])[] }): JSX.Element {
  return (
    <nav class="tabs" aria-label="Views">
      {tabs.map(([name, words]) => (
        <a key={name} href={`#${name}`} aria-current={view.value === name}>
          {words}
        </a>
      ))}
    </nav>
  );
}

/** A box that may scroll, and so must be within the keyboard's reach. */
export function Scroller({
  label,
  children,
}: {
  label: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll it
    <section class="scroller" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}

/** A table of short values. The columns in `figures` are set flush right. */
export function Table(props: {
  label: string;
  head: readonly string[];
  figures?: readonly number[];
  rows: readonly (readonly ComponentChildren[])[];
}): JSX.Element {
  const { label, head, figures = [], rows } = props;
  const look = (column: number): string | undefined =>
    figures.includes(column) ? "figure" : undefined;
  return (
    <Scroller label={label}>
      <table>
        <thead>
          <tr>
            {head.map((words, column) => (
              <th key={column} scope="col" class={look(column)}>
                {words}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, place) => (
            <tr key={place}>
              {row.map((value, column) => (
                <td key={column} class={look(column)}>
                  {value}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
