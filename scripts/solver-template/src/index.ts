export { type MySolverOptions, mySolver } from "./my-solver.js";
