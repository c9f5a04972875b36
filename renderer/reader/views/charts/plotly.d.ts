/** The part of Plotly that the charts use. Its basic bundle ships no types. */
declare module 'plotly.js-basic-dist-min' {
  export type Attributes = Record<string, unknown>;
  export function react(
    root: HTMLElement,
    traces: Attributes[],
    layout: Attributes,
    config: Attributes,
  ): Promise<unknown>;
  export function purge(root: HTMLElement): void;
}
