/** How long a search may hold its thread before signals and messages get a turn. */
const TURN_MS = 40;

/** Not a timer, which browsers slow down when it repeats. */
function pause(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Takes all the steps on this thread, without starving the event loop. */
export async function drive<Step, Last>(
  steps: Iterator<Step, Last>,
  onStep: (step: Step) => void,
): Promise<Last> {
  let turnEnds = performance.now() + TURN_MS;
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    onStep(step.value);
    if (performance.now() < turnEnds) continue;
    await pause();
    turnEnds = performance.now() + TURN_MS;
  }
}
