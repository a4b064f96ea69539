import type { Machine } from "@cell/model";
import { computed, type ReadonlySignal } from "@preact/signals";
import type { JSX } from "preact";
import { plant, profiles, result } from "../state/derived.js";
import { hold } from "../state/moving.js";
import { live } from "../state/solving.js";
import { activity } from "../state/work.js";
import { formatChange } from "../ui/format.js";
import { CellCard, OfferButton } from "./cell-card.js";
import { pointer } from "./drag.js";
import { current } from "./keys.js";

const machines: ReadonlySignal<ReadonlyMap<string, Machine>> = computed(
  () => new Map(plant.value?.machines.map((machine) => [machine.name, machine])),
);

/** What the machine in the hand would do where it is aimed, for those who cannot see the board. */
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
export function Board(): JSX.Element | null {
  const locked = activity.value === "solving" || activity.value === "reading";
  const cells = (locked && live.value?.cells) || profiles.value;
  if (!cells) return null;
  const shared = [...machines.value.values()].filter((machine) => machine.shared);
  const wanted = current.value;
  const stop = cells.some((cell) => cell.machines.includes(wanted))
    ? wanted
    : cells[0]?.machines[0];
  const violations = locked ? [] : (result.value?.violations ?? []);
  const faulty = new Set(violations.map(({ cell }) => cell));
  return (
    <section aria-label="Cells">
      <div class="board" inert={locked}>
        {cells.map((cell, index) => (
          <CellCard
            key={index}
            cell={cell}
            index={index}
            machines={machines.value}
            faulty={faulty.has(cell.name)}
            tabStop={cell.machines.includes(stop) ? stop : null}
          />
        ))}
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
      <Announcer />
      <Ghost />
    </section>
  );
}
