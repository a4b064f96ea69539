import type { LucideIcon } from "lucide-preact";
import type { JSX } from "preact";

interface Face {
  readonly icon: LucideIcon;
  /** What a screen reader and a tooltip say. */
  readonly label: string;
  /** Shown beside the icon. */
  readonly text?: string;
  readonly look?: "quiet" | "plain" | "primary";
}

interface IconButtonProps extends Face {
  /** Unlike `disabled`, this leaves the focus where it is. */
  readonly off?: boolean;
  onClick(): void;
}

export function IconButton(props: IconButtonProps): JSX.Element {
  const { icon: Icon, label, text, look = "quiet", off = false, onClick } = props;
  return (
    <button
      type="button"
      class={`button ${look}`}
      aria-label={label}
      title={label === text ? undefined : label}
      aria-disabled={off}
      onClick={() => off || onClick()}
    >
      <Icon size={16} />
      {text && <span>{text}</span>}
    </button>
  );
}

/** A button whose words are all that there is to say of it. */
export function TextButton(props: Omit<IconButtonProps, "text">): JSX.Element {
  return <IconButton look="plain" text={props.label} {...props} />;
}

export function FileButton({
  onFiles,
  multiple = false,
  ...face
}: Face & { multiple?: boolean; onFiles(files: File[]): void }): JSX.Element {
  const choose = (): void => {
    const input = Object.assign(document.createElement("input"), { type: "file", multiple });
    input.onchange = (): void => {
      if (input.files?.length) onFiles([...input.files]);
    };
    input.click();
  };
  return <IconButton {...face} onClick={choose} />;
}
