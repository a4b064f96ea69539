import { type Signal, signal } from "@preact/signals";
import { aim, drop, hold, pickUp, putBack } from "../state/moving.js";
import { current } from "./keys.js";

/** Where the pointer is, while it drags a machine. */
export const pointer: Signal<{ x: number; y: number } | null> = signal(null);

/** A press that travels less is a click. */
const SLACK_PX = 5;
/** A drag this near the top or bottom of the window scrolls it. */
const EDGE_PX = 70;
const SCROLL_PX = 12;

let dragged = false;

function followPointer(): void {
  const [at, held] = [pointer.value, hold.value];
  if (!at || !held) return;
  const cell = document.elementFromPoint(at.x, at.y)?.closest<HTMLElement>("[data-cell]");
  aim(cell ? Number(cell.dataset.cell) : held.home);
}

function scrollAtEdges(): void {
  const at = pointer.value;
  if (!at) return;
  const way = at.y < EDGE_PX ? -1 : at.y > innerHeight - EDGE_PX ? 1 : 0;
  if (way !== 0) {
    scrollBy(0, way * SCROLL_PX);
    followPointer();
  }
  requestAnimationFrame(scrollAtEdges);
}

/** Starts what may become a drag. A finger scrolls instead, and moves a machine with two taps. */
export function pressMachine(press: PointerEvent, machine: string): void {
  if (press.button !== 0 || press.pointerType === "touch") return;
  const listening = new AbortController();
  const { signal: until } = listening;
  const travel = ({ clientX: x, clientY: y }: PointerEvent): void => {
    if (!dragged && Math.hypot(x - press.clientX, y - press.clientY) < SLACK_PX) return;
    if (!dragged) {
      current.value = machine;
      pickUp(machine);
      requestAnimationFrame(scrollAtEdges);
    }
    dragged = true;
    pointer.value = { x, y };
    followPointer();
  };
  const end = ({ type }: PointerEvent): void => {
    listening.abort();
    pointer.value = null;
    if (dragged) (type === "pointerup" ? drop : putBack)();
    // The release is followed by a click, which must not pick the machine up again.
    setTimeout(() => {
      dragged = false;
    });
  };
  dragged = false;
  addEventListener("pointermove", travel, { signal: until });
  addEventListener("pointerup", end, { signal: until });
  addEventListener("pointercancel", end, { signal: until });
}

/** A click, a tap, Enter or Space: picks a machine up, or drops the one that is held. */
export function clickMachine(machine: string): void {
  if (dragged) return;
  current.value = machine;
  if (hold.value?.machine === machine) drop();
  else pickUp(machine);
}
