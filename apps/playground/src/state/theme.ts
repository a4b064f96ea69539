import type { ThemeName as Theme } from "@cell/report";
import { computed, effect, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { preference } from "./preference.js";

const query: MediaQueryList = matchMedia("(prefers-color-scheme: dark)");
const system: Signal<Theme> = signal(query.matches ? "dark" : "light");
const chosen: Signal<Theme | null> = preference("theme", null);

export const theme: ReadonlySignal<Theme> = computed(() => chosen.value ?? system.value);

/** Switching back to the system's theme follows the system again. */
export function switchTheme(): void {
  const next = theme.value === "dark" ? "light" : "dark";
  chosen.value = next === system.value ? null : next;
}

query.addEventListener("change", ({ matches }: MediaQueryListEvent): void => {
  system.value = matches ? "dark" : "light";
});
effect(() => {
  document.documentElement.dataset.theme = theme.value;
});
