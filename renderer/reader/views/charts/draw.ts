import type * as Plotly from 'plotly.js-basic-dist-min';
import { linesText, wrapped } from './axes.ts';
import type { ChartModel, Datum } from './chart-model.ts';
import { circle, cornersOf, drawCloud, isCloud } from './cloud.ts';
import { colourCount, type Figure, type Frame } from './figure.ts';

/** Plotly only draws. The page handles the pointer, which keeps a hover from redrawing anything. */
const config = {
  staticPlot: true,
  displayModeBar: false,
  showSendToCloud: false,
  displaylogo: false,
  typesetMath: false,
};

export interface Plan {
  figure: Figure;
  layout: Plotly.Attributes;
  height: number;
}

export const usualHeight = 300;
const mostTransformed = 100;

/** Lays a chart out for the width and the colours that its element has now. */
export function planChart(element: HTMLElement, model: ChartModel): Plan {
  const style = getComputedStyle(element);
  const token = (name: string) => style.getPropertyValue(`--hw-${name}`).trim();
  const font = { family: token('font-ui'), size: 12, color: token('muted') };
  const pen = document.createElement('canvas').getContext('2d');
  if (pen) pen.font = `${font.size}px ${font.family}`;
  const colours = Array.from({ length: colourCount }, (_, at) => {
    // However an author has written the token, a canvas gives it back as `#rrggbb`.
    if (pen) pen.fillStyle = token(`series-${at + 1}`);
    return String(pen?.fillStyle ?? token(`series-${at + 1}`));
  });
  const frame: Frame = {
    width: Math.max(120, element.clientWidth),
    paper: token('paper'),
    colour: (series) => colours[series % colourCount],
    measure: (text) => pen?.measureText(text).width ?? text.length * 7,
  };
  const figure = model.figure(frame);
  const plotHeight = model.height ?? Math.round(Math.min(usualHeight, Math.max(190, frame.width * 0.68)));
  const height = plotHeight + figure.extraHeight;

  const axis = (title: string | undefined, length: number) => ({
    automargin: true,
    gridcolor: token('rule'),
    zerolinecolor: token('rule-strong'),
    tickcolor: token('rule-strong'),
    linecolor: token('rule-strong'),
    ticklen: 4,
    ticklabelstandoff: 4,
    ticklabeloverflow: 'allow',
    title: title && { text: linesText(wrapped(title, length, frame.measure)), standoff: 10, font },
  });
  const isBars = model.kind === 'bar chart';
  const across = { showgrid: model.kind === 'scatter plot', showline: !isBars, zeroline: false, ticks: 'outside' };
  const upward = {
    showline: model.kind === 'scatter plot',
    ticks: '',
    zerolinelayer: isBars ? 'above traces' : 'below traces',
  };
  const layout = {
    width: frame.width,
    height,
    font,
    margin: { l: 8, r: isBars ? 4 : 16, t: 10, b: 8 },
    paper_bgcolor: 'rgba(0,0,0,0)',
    plot_bgcolor: 'rgba(0,0,0,0)',
    showlegend: false,
    barmode: 'overlay',
    xaxis: { ...axis(model.labels.x, frame.width - 80), ...across, ...figure.xaxis },
    yaxis: { ...axis(model.labels.y, plotHeight - 50), ...upward, ...figure.yaxis, nticks: Math.ceil(plotHeight / 38) },
  };
  return { figure, layout, height };
}

/** Plotly binds to each element the point that it draws, or the points of its trace. */
type Bound<Data> = SVGElement & { __data__: Data };

/**
 * A browser keeps separate books on each element that has a transform, and goes through them whenever anything on the
 * page is painted. So a round point is written out where it stands.
 */
function dropTransform(point: SVGElement): void {
  const [, x, y] = /^translate\((.+),(.+)\)$/.exec(point.getAttribute('transform') ?? '') ?? [];
  const [, radius] = /^M([\d.]+),0A/.exec(point.getAttribute('d') ?? '') ?? [];
  if (!x || !radius) return;
  point.setAttribute('d', circle(+x, +y, +radius));
  point.removeAttribute('transform');
}

/** What each element now shows. */
const pictures = new WeakMap<Element, string>();

/** Draws a chart, and gives the element that stands for each datum. */
export async function drawChart(plotly: typeof Plotly, element: HTMLElement, { figure, layout, height }: Plan) {
  const traces = figure.traces.map((series) => (isCloud(series) ? cornersOf(series) : series.trace));
  // Most edits leave most charts as they were, though their places may have moved.
  const picture = JSON.stringify([traces, layout]);
  if (pictures.get(element) !== picture) {
    pictures.delete(element);
    await plotly.react(element, traces, layout, config);
    pictures.set(element, picture);
  }
  // With this a chart can shrink to fit a printed page, where nothing is drawn again.
  element.querySelector('svg')?.setAttribute('viewBox', `0 0 ${layout.width} ${height}`);
  const marks = new Map<Datum, SVGElement>();
  for (const group of element.querySelectorAll<Bound<{ trace: { index: number } }[]>>('.trace')) {
    const series = figure.traces[group.__data__[0].trace.index];
    if (isCloud(series)) continue;
    const { data } = series;
    for (const point of group.querySelectorAll<Bound<{ i: number }>>('.point')) {
      const datum = data[point.__data__.i];
      if (datum) marks.set(datum, point.querySelector('path') ?? point);
      if (data.length > mostTransformed) dropTransform(point);
    }
  }
  drawCloud(element, figure.traces.find(isCloud), marks);
  return marks;
}
