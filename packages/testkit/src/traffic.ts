import type { Flow, PlantInput, Route } from "@cell/model";
import fc from "fast-check";

/** The kinds of demand: small whole numbers, hundredths, or 0.001 beside 3e9. */
export type FlowKind = "whole" | "fractional" | "uneven";

/** Routes and flows whose machines are picks, so that they stay valid while machines shrink away. */
export interface Traffic {
  readonly routes: readonly Omit<Route, "part">[];
  readonly flows: readonly Flow[];
}

const AMOUNTS: Record<FlowKind, () => fc.Arbitrary<number>> = {
  whole: () => fc.integer({ min: 1, max: 20 }).map((amount) => amount % 20),
  fractional: () => fc.integer({ min: 1, max: 999 }).map((hundredths) => hundredths / 100),
  uneven: () => fc.constantFrom(1, 0.001, 3e9, 0.002, 7, 250, 1e6),
};

/** A value one time in `rarity`, and otherwise nothing, to which it shrinks. */
export function sometimes<T>(rarity: number, value: fc.Arbitrary<T>): fc.Arbitrary<T | undefined> {
  return fc.oneof(
    { withCrossShrink: true },
    { weight: rarity - 1, arbitrary: fc.constant(undefined) },
    { weight: 1, arbitrary: value },
  );
}

/** A whole number from 0 to `count` − 1, evenly spread: fast-check's bias would crowd the ends. */
export function below(count: number): fc.Arbitrary<number> {
  return fc.noBias(fc.nat(count - 1));
}

/** An array whose length is evenly spread. */
export function upTo<T>(most: number, item: fc.Arbitrary<T>, least = 0): fc.Arbitrary<T[]> {
  return fc.noBias(fc.array(item, { minLength: least, maxLength: most, size: "max" }));
}

/** Routes of every kind and from-to flows among up to `machines` machines. */
export function traffic(machines: number, kinds: readonly FlowKind[]): fc.Arbitrary<Traffic> {
  const pick = below(4 * machines);
  const ofKind = (kind: FlowKind): fc.Arbitrary<Traffic> => {
    const amount = AMOUNTS[kind]();
    const route = fc
      .record({
        demand: amount,
        machines: upTo(5, pick, 2),
        batch: sometimes(12, fc.constantFrom(2, 5)),
        // Spreading moves over pairs makes fractions.
        unordered: kind === "whole" ? fc.constant(undefined) : sometimes(12, fc.constant(true)),
        quantities: sometimes(12, upTo(5, amount, 5)),
      })
      .map(({ demand, machines, batch, unordered, quantities }) => ({
        demand,
        machines,
        ...(batch && { batch }),
        ...(unordered && { unordered }),
        ...(quantities && { quantities: quantities.slice(0, machines.length) }),
      }));
    const flow = fc.record({ from: pick, to: pick, flow: amount });
    return fc.record({
      routes: upTo(2 * machines, route),
      flows: sometimes(3, upTo(2 * machines, flow)).map((flows) => flows ?? []),
    });
  };
  return fc.oneof({ withCrossShrink: true }, ...kinds.map(ofKind));
}

/** Resolves the picks to names. Empty lists are left out, to keep a counterexample short. */
export function nameTraffic({ routes, flows }: Traffic, names: readonly string[]): PlantInput {
  const name = (pick: number): string => names[pick % names.length];
  return {
    ...(routes.length > 0 && {
      routes: routes.map((route, index) => ({
        part: `P${index + 1}`,
        ...route,
        machines: route.machines.map(name),
      })),
    }),
    ...(flows.length > 0 && {
      flows: flows.map(({ from, to, flow }) => ({ from: name(from), to: name(to), flow })),
    }),
  };
}
