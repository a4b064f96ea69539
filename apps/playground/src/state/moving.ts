import { effect, type Signal, signal } from "@preact/signals";
import { ask } from "../engine/client.js";
import type { Offer } from "../engine/editing.js";
import type { Pin, Study } from "../study/study.js";
import { plant, result } from "./derived.js";
import { commit, study } from "./history.js";
import { scoreCells, searchOf } from "./solving.js";
import { change, fail } from "./work.js";

/** A machine in the hand. Cells are counted by place, and the one past the last is a new cell. */
export interface Hold {
  readonly machine: string;
  readonly home: number;
  readonly target: number;
  /** Null until the worker has priced the moves. */
  readonly offers: readonly Offer[] | null;
}

export const hold: Signal<Hold | null> = signal(null);

let pricing: Promise<readonly Offer[] | null> = Promise.resolve(null);

// Offers hold for one layout only.
effect(() => {
  if (result.value !== undefined) hold.value = null;
});

export function pickUp(machine: string): void {
  const cells = result.value?.cells ?? [];
  const home = cells.findIndex(({ machines }) => machines.includes(machine));
  hold.value = { machine, home, target: home, offers: null };
  const mine = ask("offerMoves", { ...searchOf(study.value), cells, machine }).then(
    (offers) => {
      if (pricing === mine && hold.value) hold.value = { ...hold.value, offers };
      return offers;
    },
    (error: unknown) => {
      putBack();
      fail(error, "rules");
      return null;
    },
  );
  pricing = mine;
}

export function aim(target: number): void {
  if (hold.value && hold.value.target !== target) hold.value = { ...hold.value, target };
}

export function putBack(): void {
  hold.value = null;
}

function withPin(current: Study, pin: Pin): Study {
  const others = current.pins.filter(({ machine }) => machine !== pin.machine);
  return { ...current, pins: [...others, pin], curve: [] };
}

/** The page's own pins come first, since the plant on show may be a moment behind them. */
function isPinned({ pins }: Study, machine: string): boolean {
  const own = pins.find((pin) => pin.machine === machine);
  if (own) return own.cell !== null;
  return plant.value?.machines.find(({ name }) => name === machine)?.pin !== undefined;
}

/** Puts the machine in the cell that it is aimed at. Its pin goes with it. */
export function drop(): void {
  const held = hold.value;
  const priced = pricing;
  putBack();
  if (!held || held.target === held.home) return;
  const { machine, target } = held;
  void change("rules", async () => {
    const to = (await priced)?.[target]?.cell;
    const before = study.value;
    if (to === undefined || !before.result) return;
    const next = isPinned(before, machine) ? withPin(before, { machine, cell: to }) : before;
    const { cells } = before.result;
    commit({ ...next, result: await ask("move", { ...searchOf(next), cells, machine, to }) });
  });
}

/** Pins a machine to the cell that it is in, or lifts its pin. */
export function togglePin(machine: string): void {
  void change("rules", async () => {
    const before = study.value;
    const cells = before.result?.cells ?? [];
    const home = cells.find(({ machines }) => machines.includes(machine));
    const row = plant.value?.machines.find(({ name }) => name === machine);
    if (!home || !row) return;
    const next = withPin(before, { machine, cell: isPinned(before, machine) ? null : home.name });
    commit({ ...next, result: await scoreCells(next, cells) });
  });
}
