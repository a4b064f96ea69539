import { type Signal, signal } from "@preact/signals";

const VIEWS = [
  "cells",
  "today",
  "loads",
  "floor",
  "sizes",
  "data",
  "export",
  "networks",
  "race",
] as const;

export type View = (typeof VIEWS)[number];

function viewOfAddress(): View {
  return VIEWS.find((name) => `#${name}` === location.hash) ?? "cells";
}

/** The view on show. It lives in the address, so that Back and a reload work. */
export const view: Signal<View> = signal(viewOfAddress());

export function isLearning(): boolean {
  return view.value === "networks" || view.value === "race";
}

export function show(next: View): void {
  if (view.value === next) return;
  view.value = next;
  location.hash = next;
}

addEventListener("hashchange", (): void => {
  view.value = viewOfAddress();
});
