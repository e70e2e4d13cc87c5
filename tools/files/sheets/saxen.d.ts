// The part of saxen that is used. It ships no types.
declare module "saxen" {
  export class Parser {
    on(event: "openTag", listener: (name: string, attributes: () => Record<string, string>) => void): void;
    on(event: "closeTag" | "cdata" | "text", listener: (nameOrText: string) => void): void;
    on(event: "error", listener: (error: Error) => void): void;
    parse(xml: string): void;
  }
}
