// A module of its own, so that the reports are fetched only for a download.
export { renderReport, renderSweep } from "@cell/report";
