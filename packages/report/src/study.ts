import { type Analysis, analyse, type Measures, measureLayout } from "@cell/analysis";
import {
  type CellLoad,
  loadsOf,
  oncePerResult,
  orderOfWork,
  plantOf,
  plantToday,
  type WorkStep,
} from "@cell/analysis/internal";
import type { Plant, Result } from "@cell/model";
import { type PlaceName, placeNamer } from "./places.js";
import { sortedByName } from "./words.js";

/** Where an answer came from, so that a reader can repeat it. */
export interface Provenance {
  /** A line for each input: its name, and perhaps how it was read. */
  readonly inputs?: readonly string[];
  /** The command that gives the same answer. */
  readonly command?: string;
}

/** What a report is about. */
export interface ReportInput extends Provenance {
  /** The plant as it was given to the planner, with today's cells where they are known. */
  readonly plant: Plant;
  /** Its solved or evaluated layout. */
  readonly result: Result;
}

/** What follows from a plant and a result. */
interface Figures {
  /** The plant as it was read. */
  readonly given: Plant;
  /** The plant whose moves the result counts: under `split`, with single machines and the new routing. */
  readonly plant: Plant;
  /** Its cells are in the order of their names. */
  readonly analysis: Analysis;
  readonly measuresToday: Measures | null;
  readonly steps: readonly WorkStep[];
  readonly loads: readonly CellLoad[];
  readonly placeName: PlaceName;
}

/** A result with everything that the page and the workbook say about it. */
export interface Study extends ReportInput, Figures {}

const figuresOf = /* @__PURE__ */ oncePerResult((given, result): Figures => {
  const plant = plantOf(given, result);
  const { max, apart } = result.rules;
  return {
    given,
    plant,
    analysis: analyse(plant, sortedByName(result.cells), { max, apart }),
    measuresToday: result.current && measureLayout(plantToday(given, result), result.current.cells),
    steps: orderOfWork(given, result),
    loads: loadsOf(given, result),
    placeName: placeNamer(result),
  };
});

/** Analyses a result, once for all of its files. */
export function studyOf(input: ReportInput): Study {
  return { ...input, ...figuresOf(input.plant, input.result) };
}
