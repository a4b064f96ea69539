import { effect, type Signal, signal } from "@preact/signals";

/** A small choice that is no part of the study, but outlives a reload where storage allows. */
export function preference<T>(name: string, usual: T): Signal<T> {
  const key = `cell-playground/1/${name}`;
  const value = signal(usual);
  try {
    value.value = JSON.parse(localStorage.getItem(key) ?? "null") ?? usual;
  } catch {}
  effect(() => {
    const text = JSON.stringify(value.value);
    try {
      localStorage.setItem(key, text);
    } catch {}
  });
  return value;
}
