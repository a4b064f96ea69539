import type { FlowDiagramOptions } from "@cell/report";
import type { JSX } from "preact";
import { ask } from "../engine/client.js";
import { shown } from "../state/derived.js";
import { theme } from "../state/theme.js";
import { Picture } from "../ui/picture.js";
import { useAnswer } from "../ui/use-answer.js";

export function FlowPicture({ today }: Pick<FlowDiagramOptions, "today">): JSX.Element {
  const svg = useAnswer(() => {
    const options = { today, theme: theme.value };
    return shown.value && ask("drawFlow", { ...shown.value, options });
  });
  return <Picture label="Flow diagram" svg={svg} />;
}
