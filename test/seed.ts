import fc from "fast-check";

const { FC_SEED, FC_RUNS, FC_PATH } = process.env;

fc.configureGlobal({
  seed: Number(FC_SEED ?? 1),
  numRuns: Number(FC_RUNS ?? 100),
  ...(FC_PATH ? { path: FC_PATH, endOnFailure: true } : {}),
});
