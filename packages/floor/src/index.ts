export { floorDxf } from "./dxf.js";
export { checkHall } from "./hall.js";
export { type FloorOptions, type FloorProgress, planFloor, searchFloor } from "./search-floor.js";
