import {
  DOUBT,
  findingOf,
  formatCloseGap,
  formatShare,
  workingCells,
} from "@cell/analysis/internal";
import type { Result } from "@cell/model";
import { plural } from "@cell/model/internal";
import type { JSX } from "preact";
import { result } from "../state/derived.js";
import { study } from "../state/history.js";
import { live } from "../state/solving.js";
import { activity, failure } from "../state/work.js";
import { formatAmount, formatChange } from "../ui/format.js";
import { Notice } from "../ui/notice.js";
import { inPageWords } from "./page-words.js";

type Tone = "good" | "bad" | "busy" | "neutral";
type Figure = readonly [label: string, value: string, note: string];

const NONE = "–";
const STALE: [Tone, string] = ["neutral", "Rules changed"];
const MOST_VIOLATIONS = 2;

function Frame(props: {
  tone: Tone;
  badge: string;
  title: string;
  lead: string;
  figures: readonly Figure[];
  doubts?: readonly string[];
}): JSX.Element {
  const { tone, badge, title, lead, figures, doubts = [] } = props;
  return (
    <section class="summary" aria-label="Result">
      <div class="finding" role="status">
        <h2>{title}</h2>
        <p>
          <span class={`badge ${tone}`}>{badge}</span> {lead}
        </p>
        {doubts.map((doubt) => (
          <Notice key={doubt} tone="warning">
            <b>{DOUBT}.</b> {inPageWords(doubt)}
          </Notice>
        ))}
      </div>
      <dl class="figures">
        {figures.map(([label, value, note]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd class="value">{value}</dd>
            <dd>{note}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

function gapFigure(intercell: number | null, bound: number | null): Figure {
  const gap =
    intercell === null ? null : intercell === bound ? "0%" : formatCloseGap(intercell, bound);
  return [
    "Gap to the best",
    gap ?? NONE,
    bound !== null ? `lower bound ${formatAmount(bound)}` : "no lower bound",
  ];
}

function insideFigure(intercell: number | null, total: number): Figure {
  const share = intercell === null || total === 0 ? NONE : formatShare(1 - intercell / total);
  return [
    "Flow inside cells",
    share,
    total > 0 ? `of ${formatAmount(total)} moves` : "of all moves",
  ];
}

function Searching(): JSX.Element {
  const { intercell = null, bound = null, total = 0, seconds = 0, cells } = live.value ?? {};
  const reading = activity.value === "reading";
  return (
    <Frame
      tone="busy"
      badge={reading ? "Reading" : "Solving"}
      title={reading ? "Reading the file…" : "Searching for the best cells…"}
      lead={reading ? "It stays in this browser." : "Stop keeps the best layout so far."}
      figures={[
        ["Intercell moves", intercell === null ? NONE : formatAmount(intercell), "the best so far"],
        insideFigure(intercell, total),
        ["Cells", String(cells?.length ?? NONE), `after ${seconds.toFixed(1)} s`],
        gapFigure(intercell, bound),
      ]}
    />
  );
}

function standing({ status, interrupted, solver, doubts }: Result): [Tone, string] {
  if (status === "optimal") return doubts ? ["neutral", "Optimal as read"] : ["good", "Optimal"];
  if (status === "invalid") return ["bad", "Breaks the rules"];
  return ["neutral", interrupted ? "Stopped" : solver === "none" ? "Edited" : "Best found"];
}

function explain(found: Result): string {
  const broken = found.violations.slice(0, MOST_VIOLATIONS).map(({ message }) => message);
  const more = found.violations.length - broken.length;
  return broken.length === 0
    ? findingOf(found).proof
    : broken.join(" ") + (more > 0 ? ` And ${more} more.` : "");
}

function Found({ found }: { found: Result }): JSX.Element {
  const { moves, current, shared, costs, cost } = found;
  const cells = workingCells(found);
  const { lastSearch } = study.value;
  const stale = found.solver === "none" && found.status !== "invalid" && lastSearch === null;
  const [tone, badge] = stale ? STALE : standing(found);
  const placed = cells.reduce((sum, { machines }) => sum + machines.length, 0);
  const today = current ? `${formatAmount(current.moves.intercell)} today` : "between cells";
  const byHand = found.solver === "none" && !found.interrupted && lastSearch !== null;
  const priced = costs.intracell !== 0 || costs.intercell !== 1;
  const figures: Figure[] = [
    [
      found.estimate ? "Intercell moves, estimated" : "Intercell moves",
      formatAmount(moves.intercell),
      today,
    ],
    insideFigure(moves.intercell, moves.total),
    [
      "Cells",
      String(cells.length),
      plural(placed, "machine") + (shared.length > 0 ? `, ${shared.length} shared` : ""),
    ],
    byHand
      ? ["Since the search", formatChange(moves.intercell - lastSearch), "intercell moves"]
      : gapFigure(moves.intercell, found.bound?.intercell ?? null),
  ];
  if (priced)
    figures.push([
      "Cost",
      formatAmount(cost),
      current ? `${formatAmount(current.cost)} today` : "of all moves",
    ]);
  const { headline, details, doubts } = findingOf(found);
  const lead = stale
    ? "This layout keeps them. Solve to see whether they allow a better one."
    : explain(found);
  return (
    <Frame
      tone={tone}
      badge={badge}
      title={headline}
      doubts={doubts}
      lead={[lead, ...details].join(" ")}
      figures={figures}
    />
  );
}

/** The answer in a sentence and a few figures, or how the search for it is going. */
export function Summary(): JSX.Element {
  if (activity.value === "solving" || activity.value === "reading") return <Searching />;
  if (result.value) return <Found found={result.value} />;
  const failed = failure.value !== null;
  return (
    <Frame
      tone={failed ? "bad" : "neutral"}
      badge="No layout"
      title={failed ? "These settings give no layout." : "There is no layout yet."}
      lead={
        failed
          ? "The message beside them says why. Change them, or undo."
          : "Set the limits, then press Solve."
      }
      figures={[]}
    />
  );
}
