import { type Analysis, analyse, type Measures, measureLayout } from "@cell/analysis";
import type { Plant, Result } from "@cell/model";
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
  /** The plant, with today's cells where they are known. */
  readonly plant: Plant;
  /** Its solved or evaluated layout. */
  readonly result: Result;
}

/** A result with everything that the page and the workbook say about it. */
export interface Study extends ReportInput {
  /** Its cells are in the order of their names. */
  readonly analysis: Analysis;
  readonly measuresToday: Measures | null;
}

/** Analyses a result. */
export function studyOf(input: ReportInput): Study {
  const { plant, result } = input;
  return {
    ...input,
    analysis: analyse(plant, sortedByName(result.cells), result.rules),
    measuresToday: result.current && measureLayout(plant, result.current.cells),
  };
}
