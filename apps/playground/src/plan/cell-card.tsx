import type { CellProfile } from "@cell/analysis";
import { cellTitle, formatShare } from "@cell/analysis/internal";
import type { Machine, Violation } from "@cell/model";
import { formatNumber } from "@cell/model/internal";
import { cellColour } from "@cell/report/internal";
import { computed, type ReadonlySignal, useComputed } from "@preact/signals";
import { Pin, TriangleAlert } from "lucide-preact";
import type { JSX } from "preact";
import { plant, settings } from "../state/derived.js";
import { aim, drop, hold, togglePin } from "../state/moving.js";
import { theme } from "../state/theme.js";
import { formatChange } from "../ui/format.js";
import { clickMachine, pressMachine } from "./drag.js";
import { keepFocus, onMachineKey } from "./keys.js";

const BROKEN: Readonly<Partial<Record<Violation["rule"], string>>> = {
  max: "Too large",
  min: "Too small",
  cells: "Cell count",
  together: "Must be together",
  apart: "Must be apart",
  relocate: "Too many moved",
  budget: "Over the budget",
};

/** A pin belongs to a row of the machines table, so one of several like machines cannot have its own. */
const pinnable: ReadonlySignal<ReadonlySet<string>> = computed(
  () => new Set(plant.value?.machines.flatMap(({ name, count = 1 }) => (count > 1 ? [] : name))),
);

/** While a machine is held: what moving it here would do, and a way to do it with a click. */
export function OfferButton({ index }: { index: number }): JSX.Element | null {
  const held = hold.value;
  const offer = held?.offers?.[index];
  if (!held || !offer || index === held.home) return null;
  const [broken] = offer.breaks;
  const take = (): void => {
    aim(index);
    drop();
  };
  return (
    <button
      type="button"
      class={`offer ${offer.change < 0 ? "saves" : "costs"}`}
      data-broken={broken !== undefined}
      tabIndex={-1}
      title={offer.breaks.map(({ message }) => message).join(" ")}
      onClick={take}
    >
      <b>{formatChange(offer.change)}</b>
      {broken ? (
        <span>
          <TriangleAlert size={13} /> {BROKEN[broken.rule] ?? "Breaks a rule"}
        </span>
      ) : (
        <span>moves</span>
      )}
    </button>
  );
}

function MachineRow(props: {
  name: string;
  machine?: Machine;
  cell: string;
  tabStop: boolean;
}): JSX.Element {
  const { name, machine, cell, tabStop } = props;
  const held = useComputed(() => hold.value?.machine === name).value;
  const moved = machine?.cell !== undefined && machine.cell !== cell;
  const tabIndex = tabStop ? 0 : -1;
  return (
    <li class="machine">
      <button
        type="button"
        ref={keepFocus}
        data-machine={name}
        tabIndex={tabIndex}
        aria-pressed={held}
        aria-describedby="cells-help"
        title={moved ? `${name}, today in ${machine.cell}` : name}
        onPointerDown={(event) => pressMachine(event, name)}
        onClick={() => clickMachine(name)}
        onKeyDown={(event) => onMachineKey(event, name)}
      >
        <span class="name">{name}</span>
        {machine && machine.size !== 1 && <span class="size">{formatNumber(machine.size)}</span>}
      </button>
      <button
        type="button"
        style={pinnable.value.has(name) ? undefined : { visibility: "hidden" }}
        class="pin"
        tabIndex={tabIndex}
        aria-label={`Pin ${name}`}
        aria-pressed={machine?.pin !== undefined}
        title="Keep it in this cell"
        onClick={() => togglePin(name)}
      >
        <Pin size={13} />
      </button>
    </li>
  );
}

interface Props {
  readonly cell: CellProfile;
  readonly index: number;
  readonly machines: ReadonlyMap<string, Machine>;
  readonly faulty: boolean;
  /** No move stays inside it. */
  readonly idle: boolean;
  /** The cells are one stop for Tab: this machine, if it is here. */
  readonly tabStop: string | null;
}

export function CellCard({ cell, index, machines, faulty, idle, tabStop }: Props): JSX.Element {
  const { max } = settings.value.rules;
  const aimed = useComputed(() => hold.value?.target === index && hold.value.home !== index);
  const traffic = cell.inside + cell.outgoing;
  const title = cellTitle(cell.name);
  return (
    <div
      class="cell"
      data-cell={index}
      data-aimed={aimed}
      data-faulty={faulty}
      style={{ "--colour": idle ? "var(--muted)" : cellColour(index, theme.value) }}
    >
      <h3 title={title}>
        {faulty && <TriangleAlert size={14} aria-label="Breaks a rule" role="img" />}
        {title}
      </h3>
      <p>
        <span>
          {formatNumber(cell.size)} of {formatNumber(max)}
        </span>
        {idle && <span>no flow inside</span>}
        {!idle && traffic > 0 && (
          <span title="Of the moves that start here">
            {formatShare(cell.inside / traffic)} inside
          </span>
        )}
      </p>
      <div class="load">
        <i style={{ width: `${Math.min(100, (100 * cell.size) / max)}%` }} />
      </div>
      <ul aria-label={title}>
        {cell.machines.map((name) => (
          <MachineRow
            key={name}
            name={name}
            machine={machines.get(name)}
            cell={cell.name}
            tabStop={name === tabStop}
          />
        ))}
      </ul>
      <OfferButton index={index} />
    </div>
  );
}
