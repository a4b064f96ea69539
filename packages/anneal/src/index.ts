export { type AnnealOptions, anneal } from "./anneal.js";
