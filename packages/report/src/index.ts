export type { SweepPoint } from "@cell/analysis";
export { cellColour, PALETTES } from "./deprecated.js";
export { type FlowDiagramOptions, flowDiagram } from "./diagram/flow-diagram.js";
export type { PictureOptions } from "./picture.js";
export { REPORT_FORMATS, type ReportFormat, renderReport, renderSweep } from "./render.js";
export type { Provenance, ReportInput } from "./study.js";
export { sweepCurve } from "./sweep/curve.js";
export type { SweepInput } from "./sweep/files.js";
export type { Palette, ThemeName } from "./theme.js";
