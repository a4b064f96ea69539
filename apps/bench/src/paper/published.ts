// Tables 2 to 5 of Lozano, Canca, Guerrero, Larrañeta and Onieva, "Cell formation using sequence
// information and neural networks", as printed. The times are from a Pentium II at 450 MHz.

/** The paper's three methods, in the order of its columns. */
export const PAPER_COLUMNS = ["TS", "HOP", "PMFA"] as const;

/** One of the paper's methods. */
export type PaperColumn = (typeof PAPER_COLUMNS)[number];

/** Rows by group and δ, by group, and over all plants. */
export type Published = Readonly<Record<string, readonly [number, number, number]>>;

/** Tables 2 and 3: intracell flow over the best that any method found. */
export const RATIOS: Published = {
  "I, δ 10": [1.0, 0.955, 0.94],
  "I, δ 25": [1.0, 0.937, 0.96],
  "I, δ 50": [1.0, 0.951, 0.944],
  "II, δ 10": [0.998, 0.901, 0.971],
  "II, δ 25": [0.999, 0.9, 0.959],
  "II, δ 50": [0.988, 0.876, 0.956],
  "III, δ 10": [1.0, 0.882, 0.912],
  "III, δ 25": [1.0, 0.884, 0.919],
  "III, δ 50": [1.0, 0.867, 0.907],
  "IV, δ 10": [1.0, 0.88, 0.932],
  "IV, δ 25": [1.0, 0.855, 0.94],
  "IV, δ 50": [1.0, 0.863, 0.925],
  I: [1.0, 0.948, 0.948],
  II: [0.995, 0.892, 0.962],
  III: [1.0, 0.877, 0.913],
  IV: [1.0, 0.866, 0.932],
  Average: [0.999, 0.896, 0.939],
};

/** Tables 4 and 5: seconds of CPU time. */
export const SECONDS: Published = {
  "I, δ 10": [0.126, 0.774, 0.045],
  "I, δ 25": [0.11, 0.582, 0.046],
  "I, δ 50": [0.104, 0.676, 0.05],
  "II, δ 10": [0.39, 2.748, 0.081],
  "II, δ 25": [0.357, 2.724, 0.077],
  "II, δ 50": [0.396, 2.285, 0.068],
  "III, δ 10": [1.302, 5.108, 0.125],
  "III, δ 25": [1.297, 5.668, 0.159],
  "III, δ 50": [1.319, 6.359, 0.149],
  "IV, δ 10": [1.676, 11.649, 0.187],
  "IV, δ 25": [1.769, 16.49, 0.187],
  "IV, δ 50": [1.857, 13.153, 0.195],
  I: [0.114, 0.677, 0.047],
  II: [0.381, 2.586, 0.075],
  III: [1.306, 5.712, 0.144],
  IV: [1.767, 13.764, 0.19],
  Average: [0.892, 5.685, 0.114],
};
