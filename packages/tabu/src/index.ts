export { type TabuOptions, tabu } from "./tabu.js";
