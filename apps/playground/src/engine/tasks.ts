// All that the page may ask of its worker.
export { move, offerMoves, score } from "./editing.js";
export { openStudy, render, renderCurve, saveStudy } from "./files.js";
export { recordNetwork } from "./network.js";
export { describeLoads, drawCurve, drawFloor, drawFlow, listSteps } from "./pictures.js";
export { read } from "./plants.js";
export { profile } from "./profiles.js";
export { race } from "./race.js";
export { describe, placeCells, solve, sweepLimit } from "./searching.js";
