import type { OptionValues, Rules } from "@cell/model";
import { computed, type ReadonlySignal, type Signal } from "@preact/signals";
import { subjectOf } from "../engine/client.js";
import type { NetworkName } from "../engine/network.js";
import type { Trial } from "../engine/protocol.js";
import { settings, subject } from "../state/derived.js";
import { preference } from "../state/preference.js";
import { EXAMPLES, exampleStudy } from "../study/examples.js";

export const network: Signal<NetworkName> = preference("network", "pmfa");

export const networkOptions: Signal<Partial<Record<NetworkName, OptionValues>>> = preference(
  "network-options",
  {},
);

export const seed: Signal<number> = preference("learn-seed", 1);

export const raceSeconds: Signal<number> = preference("race-seconds", 1);

/** The example that each view runs on, which leaves the study alone. "" is the study's own plant. */
export const networkPlant: Signal<string> = preference("network-plant", "");
// Most real plants of a few dozen machines are too easy to part the solvers.
export const racePlant: Signal<string> = preference("race-plant", "random-30");

/** The solvers are shown on the paper's problem, so the limits on change and `split` are left out. */
function plainRules({ max, min, cells, together, apart }: Rules): Rules {
  return { max, min, cells, together, apart };
}

const rules: ReadonlySignal<Rules> = computed(() => plainRules(settings.value.rules));

/** A run on an example, or else on the study; null where that has no plant. */
export function trialOn(id: string): Promise<Trial> | null {
  const example = EXAMPLES.find((it) => it.id === id);
  const chosen = { seed: seed.value };
  if (!example)
    return (
      subject.value &&
      Promise.resolve({
        ...chosen,
        subject: { ...subject.value, needs: undefined },
        rules: rules.value,
      })
    );
  return exampleStudy(example).then((study) => ({
    ...chosen,
    subject: subjectOf(study),
    rules: plainRules(study.settings.rules),
  }));
}
