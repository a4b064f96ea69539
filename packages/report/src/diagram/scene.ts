import type { Moves } from "@cell/model";
import type { Group } from "../groups.js";

/** Where lines end: a machine, or in a large plant a whole cell. */
export interface Stop {
  readonly name: string;
  /** The index of its box. */
  readonly box: number;
  /** For a machine that must move: where to, or where from. */
  readonly move?: string;
}

/** A group of machines, as drawn. */
export interface Box extends Group {
  /** Its stops, from top to bottom. */
  readonly stops: readonly number[];
}

/** Moves between two stops. */
export interface Link {
  readonly from: number;
  readonly to: number;
  readonly moves: number;
}

/** What one panel of the flow diagram shows, before anything has a position. */
export interface Scene {
  readonly title: string;
  readonly moves: Moves;
  readonly detail: "machines" | "cells";
  readonly boxes: readonly Box[];
  readonly stops: readonly Stop[];
  /** Heaviest first. */
  readonly crossings: readonly Link[];
  /** A crossing is one direction. Otherwise it is both together. */
  readonly directed: boolean;
  /** The number of crossings to draw strong. The others are pale. */
  readonly strong: number;
  /** Within cells, both directions together. */
  readonly inner: readonly Link[];
  /** What was left out of a large plant; empty where nothing was. */
  readonly omitted: string;
}
