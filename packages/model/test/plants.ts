import { createPlant, type MachineInput } from "../src/index.js";

/** A plant from routes written as `[demand, "A B C"]`. */
export function plantOf(routes: [number, string][], machines: MachineInput[] = []) {
  return createPlant({
    machines,
    routes: routes.map(([demand, route], index) => ({
      part: `P${index + 1}`,
      demand,
      machines: route.split(" "),
    })),
  });
}

export const chain = (route: string, machines: MachineInput[] = []) =>
  plantOf([[1, route]], machines);

export const sized = (sizes: Record<string, number>) =>
  chain(
    Object.keys(sizes).join(" "),
    Object.entries(sizes).map(([name, size]) => ({ name, size })),
  );
