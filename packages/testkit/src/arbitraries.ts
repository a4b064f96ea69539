import {
  createPlant,
  createProblem,
  type ExtraRule,
  ImpossibleError,
  type MachineInput,
  type PlantInput,
  type PlantProblem,
  type Rules,
} from "@cell/model";
import fc from "fast-check";
import { type Case, printedAsJson } from "./case.js";
import { finishRules, ruleDrafts } from "./rule-draft.js";
import { finishToday, todayDrafts } from "./today-draft.js";
import { below, type FlowKind, nameTraffic, traffic, upTo } from "./traffic.js";

/** What the generated plants may hold. */
export interface CaseOptions {
  /** Default 1. */
  readonly minMachines?: number;
  /** Default 8. The oracle takes up to 12, and is quick up to 9. */
  readonly maxMachines?: number;
  /** Default: all three kinds. */
  readonly flows?: readonly FlowKind[];
  /** Unit sizes, and no pins, shared machines, "together" or "apart". Default false. */
  readonly plain?: boolean;
  /** The further rules that cases may have, as in `Solver.supports`. Default: none. */
  readonly supports?: readonly ExtraRule[];
  /** Most plants have a layout today, which may break the rules. Default: if `supports` lists any. */
  readonly today?: boolean;
}

/** A case that the model accepts, with its reduced problem. It may still have no layout. */
export interface ProblemCase extends Case {
  /** The case, reduced to what a solver is given. */
  readonly problem: PlantProblem;
}

const SIZES = { unit: [1], whole: [1, 2, 3, 0, 4], fractional: [0.1, 0.2, 0.3, 0, 0.7, 1.25] };

interface MachineDraft {
  /** Picks its cell in the witness layout. */
  readonly home: number;
  readonly size: number;
  readonly role: "free" | "pinned" | "shared";
}

function machineDrafts(least: number, most: number, plain: boolean): fc.Arbitrary<MachineDraft[]> {
  const roles = ["free", "free", "free", "free", "pinned", "pinned", "shared"] as const;
  const ofKind = (sizes: number[], special: boolean): fc.Arbitrary<MachineDraft[]> => {
    const machine = fc.record({
      home: below(12 * most),
      size: fc.constantFrom(...sizes),
      role: special ? fc.constantFrom(...roles) : fc.constant(roles[0]),
    });
    // Two lists, of which one is nearly full: tiny plants are rare, yet shrinking reaches them.
    return fc.oneof(
      { withCrossShrink: true },
      { weight: 1, arbitrary: upTo(most, machine, least) },
      { weight: 5, arbitrary: upTo(most, machine, Math.max(least, Math.ceil(0.7 * most))) },
    );
  };
  if (plain) return ofKind(SIZES.unit, false);
  const kinds = Object.values(SIZES).flatMap((sizes) => [
    ofKind(sizes, false),
    ofKind(sizes, true),
  ]);
  return fc.oneof({ withCrossShrink: true }, ...kinds);
}

function machineName(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : `${letter}${Math.floor(index / 26)}`;
}

/** Plants with rules. Most have many valid layouts; about one in ten has none. */
export function cases(options: CaseOptions = {}): fc.Arbitrary<Case> {
  const { minMachines = 1, maxMachines = Math.max(8, minMachines), plain = false } = options;
  const { flows = ["whole", "fractional", "uneven"] } = options;
  const { supports = [], today = supports.length > 0 } = options;
  return fc
    .tuple(
      machineDrafts(minMachines, maxMachines, plain),
      below(Math.max(1, Math.floor(maxMachines / 2) - 1)),
      traffic(maxMachines, flows),
      ruleDrafts(maxMachines, !plain),
      today ? todayDrafts(maxMachines, supports) : fc.constant(undefined),
    )
    .map(([drafts, extraCells, moves, draft, todayDraft]) => {
      const all = drafts.map(({ home, size, role }, index) => ({
        name: machineName(index),
        size,
        home: home % (2 + extraCells),
        // One machine must stay in a cell.
        role: index === 0 && role === "shared" ? "free" : role,
      }));
      const placed = all.filter(({ role }) => role !== "shared");
      const { fields, limits } = finishToday(todayDraft, placed);
      const machines = all.map(
        ({ name, size, home, role }): MachineInput => ({
          name,
          ...(size !== 1 && { size }),
          ...(role === "shared" && { shared: true }),
          ...(role === "pinned" && { pin: String(home + 1) }),
          ...fields.get(name),
        }),
      );
      const names = all.map(({ name }) => name);
      return printedAsJson({
        plant: { machines, ...nameTraffic(moves, names) },
        rules: { ...finishRules(draft, placed, names), ...limits },
      });
    });
}

/** Plants alone, as `createPlant` takes them. */
export function plants(options: CaseOptions = {}): fc.Arbitrary<PlantInput> {
  return cases(options).map(({ plant }) => printedAsJson(plant));
}

/** Rules for a given plant, whose machines must all be listed. Some cannot be kept. */
export function rulesFor({ machines = [] }: PlantInput): fc.Arbitrary<Rules> {
  const names = machines.map(({ name }) => name);
  const inCells = machines.filter(({ shared }) => !shared);
  const homes = assignments(inCells.length, Math.ceil(inCells.length / 2));
  return fc.tuple(homes, ruleDrafts(names.length, true)).map(([home, draft]) => {
    const pins = inCells.map(({ pin }) => pin);
    const placed = inCells.map(({ name, size = 1, pin }, index) => ({
      name,
      size,
      home: pin === undefined ? home[index] : [...new Set(pins)].indexOf(pin),
    }));
    return printedAsJson(finishRules(draft, placed, names));
  });
}

/** The {@link cases} that `createProblem` does not rule out, each with its problem. */
export function problems(options: CaseOptions = {}): fc.Arbitrary<ProblemCase> {
  return cases(options)
    .map((found): ProblemCase | null => {
      try {
        const problem = createProblem(createPlant(found.plant), found.rules);
        const print = (): string => JSON.stringify(found);
        return Object.defineProperty({ ...found, problem }, fc.toStringMethod, { value: print });
      } catch (error) {
        if (error instanceof ImpossibleError) return null;
        throw error;
      }
    })
    .filter((found) => found !== null);
}

/** Any cell from 0 to `cells` − 1 for each of `count` nodes, valid or not. */
export function assignments(count: number, cells: number = count): fc.Arbitrary<Int32Array> {
  return fc.int32Array({ min: 0, max: cells - 1, minLength: count, maxLength: count });
}
