// Plotly spends a tenth of a millisecond on each point, so in a crowded scatter plot it lays out only the axes.
import type { Attributes } from 'plotly.js-basic-dist-min';
import type { Datum } from './chart-model.ts';
import type { Series } from './figure.ts';

/** A number, an ISO date, or a gap. */
type Coordinate = number | string | null;

interface Cloud extends Series {
  /** The colour is `#rrggbbaa`. */
  trace: { x: Coordinate[]; y: Coordinate[]; marker: { color: string; size: number } };
}

/** Plotly leaves its axes on the element. `d2p` takes a coordinate to pixels. */
interface Plotted extends HTMLElement {
  _fullLayout: Record<'xaxis' | 'yaxis', { d2p(value: Coordinate): number | undefined }>;
}

export const mostLonePoints = 1000;

export const isCloud = (series: Series): series is Cloud =>
  series.trace.mode === 'markers' && series.data.length > mostLonePoints;

/** The path of a round point, written out where it stands. */
export function circle(x: number, y: number, radius: number): string {
  const half = (side: number) => `a${radius},${radius} 0 1,1 ${side * 2 * radius},0`;
  return `M${x},${y}m${radius},0${half(-1)}${half(1)}z`;
}

function extremes(values: Coordinate[]): Coordinate[] {
  const known = values.filter((value): value is number | string => typeof value === 'string' || Number.isFinite(value));
  known.sort((a, b) => (a < b ? -1 : Number(a > b)));
  return [known[0] ?? null, known.at(-1) ?? null];
}

/**
 * Two unseen corners, which give the axes the range that all the points would. Their colour hides them: with `opacity`,
 * the browser takes 50 ms to sort the chart into layers on each hover.
 */
export const cornersOf = ({ trace }: Cloud): Attributes => ({
  ...trace,
  x: extremes(trace.x),
  y: extremes(trace.y),
  marker: { ...trace.marker, color: '#00000000' },
});

const created = (name: string, className: string): SVGElement => {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  element.setAttribute('class', className);
  return element;
};

/** Draws a cloud on its chart's axes, or takes away an earlier one. Elements are reused, so the focus stays. */
export function drawCloud(element: HTMLElement, cloud: Cloud | undefined, marks: Map<Datum, SVGElement>): void {
  const earlier = element.querySelector<SVGElement>('.hw-chart-cloud');
  if (!cloud) return void earlier?.remove();
  const { xaxis, yaxis } = (element as Plotted)._fullLayout;
  const { x, y, marker } = cloud.trace;
  const group = earlier ?? created('g', 'hw-chart-cloud');
  group.style.fill = marker.color.slice(0, 7);
  group.style.fillOpacity = String(Number.parseInt(marker.color.slice(7), 16) / 255);
  const spare = [...group.querySelectorAll<SVGElement>('.point')].reverse();
  cloud.data.forEach((datum, at) => {
    const [left, top] = [xaxis.d2p(x[at]), yaxis.d2p(y[at])];
    if (!datum || left === undefined || top === undefined) return;
    const point = spare.pop() ?? group.appendChild(created('path', 'point'));
    const path = circle(left, top, marker.size / 2);
    if (point.getAttribute('d') !== path) point.setAttribute('d', path);
    marks.set(datum, point);
  });
  for (const point of spare) point.remove();
  if (!earlier) element.querySelector('.scatterlayer')?.append(group);
}
