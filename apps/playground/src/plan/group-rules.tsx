import { listNames } from "@cell/model/internal";
import { Link, Unlink, X } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { plant, settings } from "../state/derived.js";
import { setRules } from "../state/solving.js";
import { IconButton, TextButton } from "../ui/buttons.js";
import { capitalise } from "../ui/fields.js";

type Rule = "together" | "apart";
type Groups = readonly (readonly string[])[];

function setGroups(rule: Rule, update: (groups: Groups) => Groups): void {
  setRules(({ rules }) => ({ rules: { ...rules, [rule]: update(rules[rule]) } }));
}

function GroupList({ rule }: { rule: Rule }): JSX.Element {
  return (
    <>
      {settings.value.rules[rule].map((group, place) => (
        <div key={place} class="slot" data-state="filled">
          <p>
            <b>{capitalise(rule)}</b> {listNames(group, 20)}
          </p>
          <IconButton
            icon={X}
            label={`Remove the rule on ${listNames(group)}`}
            onClick={() => setGroups(rule, (groups) => groups.filter((other) => other !== group))}
          />
        </div>
      ))}
    </>
  );
}

/** The rules on groups of machines, and a checklist to make another. */
export function GroupRules(): JSX.Element {
  const [ticked, setTicked] = useState<readonly string[]>([]);
  const [filter, setFilter] = useState("");
  const names = plant.value?.machines.flatMap(({ name, shared }) => (shared ? [] : name)) ?? [];
  const chosen = ticked.filter((name) => names.includes(name));
  const shown = names.filter(
    (name) => chosen.includes(name) || name.toLowerCase().includes(filter.toLowerCase()),
  );
  const toggle = (name: string): void =>
    setTicked(chosen.includes(name) ? chosen.filter((other) => other !== name) : [...chosen, name]);
  const add = (rule: Rule): void => {
    setGroups(rule, (groups) => [...groups, chosen]);
    setTicked([]);
  };
  return (
    <>
      <GroupList rule="together" />
      <GroupList rule="apart" />
      <label class="field">
        Tick two or more machines
        <input
          type="search"
          placeholder="Find a machine"
          value={filter}
          onInput={({ currentTarget }) => setFilter(currentTarget.value)}
        />
      </label>
      <div class="checklist">
        {shown.map((name) => (
          <label key={name} class="check">
            <input type="checkbox" checked={chosen.includes(name)} onChange={() => toggle(name)} />
            {name}
          </label>
        ))}
      </div>
      <div class="pair">
        <TextButton
          icon={Link}
          label="Keep together"
          off={chosen.length < 2}
          onClick={() => add("together")}
        />
        <TextButton
          icon={Unlink}
          label="Keep apart"
          off={chosen.length < 2}
          onClick={() => add("apart")}
        />
      </div>
    </>
  );
}
