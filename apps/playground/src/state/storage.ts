import type { Cell } from "@cell/model";
import { effect, type Signal, signal } from "@preact/signals";
import { del, getMany, set } from "idb-keyval";
import { type History, history } from "./history.js";

const HISTORY = "cell-playground/1/history";
const BEST = "cell-playground/1/best-so-far";
/** Each step is written with every change, so only the nearest outlive a reload. */
const STEPS_KEPT = 10;

/** Whether a reload would bring the study back. */
export const keeping: Signal<"saving" | "saved" | "full" | "refused"> = signal("saving");

/** What the last visit left: its study, and the best cells of a search that it cut off. */
export async function loadKept(): Promise<{ kept?: History; best?: readonly Cell[] }> {
  try {
    const [kept, best] = await getMany([HISTORY, BEST]);
    return { kept, best };
  } catch {
    // The first write fails too, and says so.
    return {};
  }
}

/** Writes the study to the browser's storage, now and with each change. */
export function keepHistory(): void {
  let writes = 0;
  const write = async ({ past, present, future }: History): Promise<void> => {
    const mine = ++writes;
    keeping.value = keeping.peek() === "saved" ? "saving" : keeping.peek();
    const steps = { past: past.slice(-STEPS_KEPT), present, future: future.slice(-STEPS_KEPT) };
    try {
      // Where room is short, the study itself matters more than its undo steps.
      await set(HISTORY, steps).catch(() => set(HISTORY, { past: [], present, future: [] }));
      if (mine === writes) keeping.value = "saved";
    } catch (error) {
      const full = (error as Error | null)?.name === "QuotaExceededError";
      if (mine === writes) keeping.value = full ? "full" : "refused";
    }
  };
  effect(() => void write(history.value));
}

/** Notes a search's best cells, or that it is over. A failure here shows with the study's own. */
export async function keepBest(cells: readonly Cell[] | null): Promise<void> {
  try {
    await (cells ? set(BEST, cells) : del(BEST));
  } catch {}
}
