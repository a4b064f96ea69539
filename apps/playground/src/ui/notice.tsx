import { CircleAlert, Info, TriangleAlert } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Cause } from "../engine/protocol.js";
import { inPageWords } from "../plan/page-words.js";
import { failure } from "../state/work.js";

const ICONS = { error: CircleAlert, warning: TriangleAlert, info: Info } as const;

export function Notice(props: {
  tone: keyof typeof ICONS;
  children: ComponentChildren;
}): JSX.Element {
  const { tone, children } = props;
  const Icon = ICONS[tone];
  const box = useRef<HTMLDivElement>(null);
  // An error stands beside its cause, which may be folded away or out of sight.
  useEffect(() => {
    if (tone !== "error") return;
    box.current?.closest("details")?.setAttribute("open", "");
    box.current?.scrollIntoView({ block: "nearest" });
    // The control that led to it may be gone, and the focus with it.
    if (document.activeElement === document.body) box.current?.focus();
  }, [tone]);
  return (
    <div
      ref={box}
      tabIndex={-1}
      class={`notice ${tone}`}
      role={tone === "error" ? "alert" : undefined}
    >
      <Icon size={16} />
      <div>{children}</div>
    </div>
  );
}

/** The last error, if it is about this part of the page. */
export function FailureNotice({ cause }: { cause: Cause }): JSX.Element | null {
  return failure.value?.cause === cause ? (
    <Notice tone="error">{inPageWords(failure.value.message)}</Notice>
  ) : null;
}
