import { freeFloor, type Group, leastFloor, type Piece, type Site, softPiece } from "./site.js";

/** So few idle things cost the search too little to be worth setting aside. */
const FEW = 6;
const RESERVE_ASPECT = 2.5;
/** A reserve is at most this much larger than what it holds, which makes it quick to fill. */
const MOST_SPARE = 0.6;

/**
 * The site with reserved floor in place of the groups and pieces that have no flow, so that the
 * search spends no time on them.
 */
export function reserveIdle(site: Site): Site {
  const works = ({ point }: Piece): boolean => point >= 0;
  const busy = site.groups.filter(({ pieces }) => pieces.some(works));
  const idle = site.groups.filter(({ pieces }) => !pieces.some(works));
  if (busy.length === 0) return site;
  const spare = freeFloor(site) / leastFloor(site.groups) - 1;
  const growth = 1 + Math.min(Math.max(0, 0.7 * spare), MOST_SPARE);
  const alone = (piece: Piece): Group => ({ pieces: [piece], margin: 0 });

  const groups = busy.map(({ pieces, margin }): Group => {
    const [working, rest] = [pieces.filter(works), pieces.filter((piece) => !works(piece))];
    const { reserves, left } = gather(rest.map(alone), leastFloor(working.map(alone)), growth);
    return { pieces: [...working, ...reserves, ...left.flatMap((one) => one.pieces)], margin };
  });
  const { reserves, left } = gather(idle, leastFloor(groups), growth);
  return { ...site, groups: [...groups, ...reserves.map(alone), ...left] };
}

/**
 * Each reserve is about as large as the working floor and the reserves before it, so that they can
 * stand around a compact plan. One large reserve would leave it only a strip of the hall.
 */
function gather(
  idle: readonly Group[],
  working: number,
  growth: number,
): { reserves: Piece[]; left: Group[] } {
  const batches: Group[][] = [[]];
  let [before, filled] = [working, 0];
  for (const group of idle.toSorted((one, other) => leastFloor([one]) - leastFloor([other]))) {
    if (filled >= before && batches[batches.length - 1].length > FEW) {
      batches.push([]);
      [before, filled] = [before + filled, 0];
    }
    batches[batches.length - 1].push(group);
    filled += leastFloor([group]);
  }
  const large = ({ pieces }: Group): number => pieces.length;
  const isFew = (batch: Group[]): boolean => batch.reduce((all, one) => all + large(one), 0) <= FEW;
  const reserves = batches
    .filter((batch) => !isFew(batch))
    .map((reserved): Piece => {
      let longest = 0;
      for (const { pieces, margin } of reserved) {
        for (const { long } of pieces) longest = Math.max(longest, long + 2 * margin);
      }
      return { ...softPiece(-1, growth * leastFloor(reserved), RESERVE_ASPECT, longest), reserved };
    });
  return { reserves, left: batches.filter(isFew).flat() };
}
