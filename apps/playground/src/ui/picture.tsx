import type { JSX } from "preact";
import { Scroller } from "./layout.js";

/** Below this share of its size a picture's text is too small, so it scrolls instead. */
const LEAST_SCALE = 0.62;

/** An SVG of `@cell/report`, which escapes every name in it. */
export function Picture({ label, svg }: { label: string; svg: string | null }): JSX.Element {
  if (!svg) return <div class="picture waiting" />;
  const minWidth = `${LEAST_SCALE * Number(/ width="(\d+)"/.exec(svg)?.[1])}px`;
  return (
    <Scroller label={label}>
      <div class="picture" style={{ minWidth }} dangerouslySetInnerHTML={{ __html: svg }} />
    </Scroller>
  );
}
