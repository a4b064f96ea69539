import { type Signal, signal } from "@preact/signals";
import { aim, hold, putBack, togglePin } from "../state/moving.js";

/** The machine that was last worked on, where Tab enters the cells. */
export const current: Signal<string> = signal("");

const STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
};

function all(selector: string): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(selector)];
}

/** A machine that changes cells is drawn anew, and would lose the focus. */
export function keepFocus(button: HTMLButtonElement | null): void {
  if (!button || button.dataset.machine !== current.peek()) return;
  queueMicrotask(() => {
    if (document.activeElement === document.body) button.focus({ preventScroll: true });
  });
}

function aimBy(step: number, from: number): void {
  const cells = all("[data-cell]");
  const target = (from + step + cells.length) % cells.length;
  aim(target);
  cells[target].scrollIntoView({ block: "nearest" });
}

/** Up and down go by machine, left and right by cell. */
function focusBy(step: number, from: HTMLElement, byCell: boolean): void {
  const machines = all("[data-machine]");
  const cell = Number(from.closest<HTMLElement>("[data-cell]")?.dataset.cell);
  const next = byCell
    ? all(`[data-cell="${cell + step}"] [data-machine]`)[0]
    : machines[machines.indexOf(from) + step];
  if (!next) return;
  current.value = next.dataset.machine ?? "";
  next.focus();
}

export function onMachineKey(event: KeyboardEvent, machine: string): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const { key } = event;
  const step = STEPS[key];
  if (key === "Escape" || key === "Tab") putBack();
  else if (key.toLowerCase() === "p") togglePin(machine);
  else if (step) {
    event.preventDefault();
    if (hold.value) aimBy(step, hold.value.target);
    else focusBy(step, event.currentTarget as HTMLElement, /Left|Right/.test(key));
  }
}
