import type { Attributes } from 'plotly.js-basic-dist-min';
import type { Datum } from './chart-model.ts';

/** What a chart needs to know of the page to lay itself out. */
export interface Frame {
  width: number;
  /** A series' colour, as `#rrggbb`. */
  colour(series: number): string;
  paper: string;
  /** The width of a tick label, in pixels. */
  measure(text: string): number;
}

export interface Series {
  trace: Attributes;
  /** An entry for each of the trace's points. */
  data: (Datum | undefined)[];
}

/** What Plotly is to draw. */
export interface Figure {
  traces: Series[];
  xaxis: Attributes;
  yaxis: Attributes;
  /** The room that tall tick labels take, which is added to the chart's height. */
  extraHeight: number;
}

export const colourCount = 8;

/** Plotly reads labels as HTML. */
export const literal = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
