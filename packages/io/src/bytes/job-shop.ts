/** The machines that may do an operation, each with its time. */
type Operation = readonly (readonly [machine: number, time: number])[];

/** A line of figures, with its number in the file. */
export interface Line {
  readonly number: number;
  readonly figures: readonly number[];
}

function pairsOf(figures: readonly number[]): [number, number][] {
  return figures.flatMap((figure, place) => (place % 2 ? [] : [[figure, figures[place + 1]]]));
}

/** A job as pairs of machine and time, which some files end with −1 −1. */
function plainJob({ figures }: Line): Operation[] {
  return pairsOf(figures).flatMap((pair) => (pair[0] === -1 ? [] : [[pair]]));
}

/** A flexible job: its number of operations, then for each its number of machines and their pairs. */
function flexibleJob({ figures }: Line): Operation[] {
  const operations: Operation[] = [];
  let place = 1;
  while (place < figures.length && figures[place] >= 1) {
    const end = place + 1 + 2 * figures[place];
    operations.push(pairsOf(figures.slice(place + 1, end)));
    place = end;
  }
  return place === figures.length && operations.length === figures[0] ? operations : [];
}

/** Whether jobs use the stated machines, numbered from 0 or from 1, and nearly all of them. */
function fits(jobs: readonly Operation[][], machines: number): boolean {
  const pairs = jobs.flat(2);
  const used = new Set(pairs.map(([machine]) => machine));
  const first = used.has(0) ? 0 : 1;
  return (
    jobs.every(({ length }) => length > 0) &&
    pairs.every(([, time]) => time >= 0) &&
    [...used].every((one) => Number.isInteger(one) && one >= first && one < first + machines) &&
    used.size > machines / 2 &&
    // A matrix of zeros and ones may have its two counts above it too.
    pairs.some(([, time]) => time > 1)
  );
}

/** The jobs under a line of counts, and how many lines they take. */
export function readJobs([counts, ...lines]: readonly Line[]): [Operation[][], number] | undefined {
  const [count, machines] = counts.figures;
  const [first, second] = [lines.slice(0, count), lines.slice(count, 2 * count)];
  if (!(count >= 1 && first.length === count)) return undefined;
  const isSquare = (block: readonly Line[]): boolean =>
    block.length === count && block.every(({ figures }) => figures.length === machines);
  if (isSquare(first)) {
    // Taillard's files have a table of times, and then one of machines.
    const jobs = second.map(({ figures }, job) =>
      figures.map((machine, step): Operation => [[machine, first[job].figures[step]]]),
    );
    return isSquare(second) && fits(jobs, machines) ? [jobs, 2 * count] : undefined;
  }
  const jobs = [first.map(flexibleJob), first.map(plainJob)].find((one) => fits(one, machines));
  return jobs && [jobs, count];
}
