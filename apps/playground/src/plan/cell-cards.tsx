import type { CellProfile } from "@cell/analysis";
import type { Machine } from "@cell/model";
import { plural } from "@cell/model/internal";
import { computed, type ReadonlySignal } from "@preact/signals";
import type { JSX } from "preact";
import { plant, profile, result } from "../state/derived.js";
import { hold } from "../state/moving.js";
import { live } from "../state/solving.js";
import { activity } from "../state/work.js";
import { formatChange } from "../ui/format.js";
import { Fold } from "../ui/layout.js";
import { CellCard, OfferButton } from "./cell-card.js";
import { pointer } from "./drag.js";
import { current } from "./keys.js";

const MOST_IDLE = 4;

const machines: ReadonlySignal<ReadonlyMap<string, Machine>> = computed(
  () => new Map((profile.value ?? plant.value)?.machines.map((machine) => [machine.name, machine])),
);

/** What the machine in the hand would do where it is aimed, for those who cannot see the cells. */
function Announcer(): JSX.Element {
  const held = hold.value;
  const offer = held?.offers?.[held.target];
  const words =
    held && offer && held.target !== held.home
      ? `${held.machine} to cell ${offer.cell}: ${formatChange(offer.change)} intercell moves. ${offer.breaks.map(({ message }) => message).join(" ")}`
      : held &&
        `Holding ${held.machine}. Arrows choose a cell, Enter drops it, Escape puts it back.`;
  return (
    <p class="unseen" aria-live="assertive" id="held">
      {words}
    </p>
  );
}

function Ghost(): JSX.Element | null {
  const [at, held] = [pointer.value, hold.value];
  if (!at || !held) return null;
  const offer = held.target === held.home ? undefined : held.offers?.[held.target];
  return (
    <div class="ghost" style={{ translate: `${at.x}px ${at.y}px` }} aria-hidden="true">
      <b>{held.machine}</b>
      {offer && <span>{formatChange(offer.change)} intercell moves</span>}
      {offer?.breaks.slice(0, 3).map(({ message }) => (
        <span key={message} class="broken">
          {message}
        </span>
      ))}
    </div>
  );
}

function NewCell({ index }: { index: number }): JSX.Element | null {
  if (!hold.value) return null;
  return (
    <div class="cell outside" data-cell={index} data-aimed={hold.value.target === index}>
      <h3>A new cell</h3>
      <OfferButton index={index} />
    </div>
  );
}

/** The cells with their machines, which the user can move and pin. */
export function CellCards(): JSX.Element | null {
  const locked = activity.value === "solving" || activity.value === "reading";
  const cells = (locked && live.value?.cells) || profile.value?.cells;
  if (!cells) return null;
  const shared = [...machines.value.values()].filter((machine) => machine.shared);
  const wanted = current.value;
  const stop = cells.some((cell) => cell.machines.includes(wanted))
    ? wanted
    : cells[0]?.machines[0];
  const violations = locked ? [] : (result.value?.violations ?? []);
  const faulty = new Set(violations.map(({ cell }) => cell));
  const idle = new Set(
    locked ? [] : result.value?.cells.flatMap((cell) => (cell.idle ? cell.name : [])),
  );
  const card = (cell: CellProfile): JSX.Element => (
    <CellCard
      key={cells.indexOf(cell)}
      cell={cell}
      index={cells.indexOf(cell)}
      machines={machines.value}
      faulty={faulty.has(cell.name)}
      idle={idle.has(cell.name)}
      tabStop={cell.machines.includes(stop) ? stop : null}
    />
  );
  // A long list of assets without work would bury the cells that have some.
  const folded = idle.size > MOST_IDLE ? cells.filter(({ name }) => idle.has(name)) : [];
  return (
    <section aria-label="Cells">
      <div class="cell-cards" inert={locked}>
        {cells.filter((cell) => !folded.includes(cell)).map(card)}
        {shared.length > 0 && (
          <div class="cell outside">
            <h3>Shared</h3>
            <p>Outside all cells</p>
            <ul>
              {shared.map(({ name }) => (
                <li key={name}>{name}</li>
              ))}
            </ul>
          </div>
        )}
        <NewCell index={cells.length} />
      </div>
      {folded.length > 0 && (
        <Fold title="Machines in no working cell" note={plural(folded.length, "group")}>
          <div class="cell-cards">{folded.map(card)}</div>
        </Fold>
      )}
      <Announcer />
      <Ghost />
    </section>
  );
}
