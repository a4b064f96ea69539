export { type Inspection, inspect } from "./inspect.js";
export { readResult } from "./json/read-result.js";
export { writeInspection, writePlant, writeResult } from "./json/write.js";
export { LIMITS } from "./limits.js";
export {
  type FileKind,
  type ReadOptions,
  ROLES,
  type Role,
  type RoutingsSource,
  SHAPES,
  type Shape,
  type Source,
  type TableKind,
  type TableOptions,
} from "./options.js";
export { ReadError, type ReadErrorDetails } from "./read-error.js";
export { type ReadPlant, readPlant } from "./read-plant.js";
export type { FileReading, Reading, RoutingsReading, SkippedRows } from "./reading.js";
export { SHAPE_NAMES, summariseReading } from "./summarise-reading.js";
