// saxen ships no types. These cover what archive.ts uses.
declare module "saxen" {
  export class Parser {
    on(
      event: "openTag",
      handler: (name: string, attributes: () => Record<string, string>) => void,
    ): void;
    on(event: "closeTag" | "cdata" | "text", handler: (text: string) => void): void;
    on(event: "error", handler: (error: Error) => void): void;
    write(xml: string): void;
    end(): void;
  }
}
