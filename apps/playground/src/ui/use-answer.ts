import { useSignal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { follow } from "../state/derived.js";

/** The worker's answer to a question about signals; null until there is one. */
export function useAnswer<T>(question: () => Promise<T> | null): T | null {
  const answer = useSignal<T | null>(null);
  useLayoutEffect(() => follow(answer, question), []);
  return answer.value;
}
