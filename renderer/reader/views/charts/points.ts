// What line charts and scatter plots share.
import type { Attributes } from 'plotly.js-basic-dist-min';
import type { Place, Snapshot } from '../../../../common/snapshot/index.ts';
import { isNone, isNumber, items, label, required, ViewFault, wrong } from '../fields.ts';
import { namedAxis, numberAxis } from './axes.ts';
import { type ChartModel, type ChartOptions, type Datum, mostMarks, numberOrGap } from './chart-model.ts';
import type { Figure, Frame } from './figure.ts';
import type { Thinning } from './thinning.ts';

const isoDate = /^\d{4}-(0[1-9]|1[0-2])(-(0[1-9]|[12]\d|3[01])([T ]\d\d:\d\d(:\d\d(\.\d+)?)?Z?)?)?$/;

/** A point whose y is `None` has an x and no datum. */
export interface Point {
  x?: Place;
  datum?: Datum;
}

export function readPoints(snapshot: Snapshot, list: Place, series: number): Point[] {
  return items(snapshot, list).map((place) => {
    const isPair = /^(Pair|Point)$/.test(snapshot.constructorName(place) ?? '');
    const [x, y] = isPair ? snapshot.parts(place) : ['x', 'y'].map((key) => required(snapshot, place, key));
    const value = numberOrGap(snapshot, y);
    if (isNone(snapshot, x)) return {};
    if (!snapshot.isCell(x)) throw wrong(snapshot, x, 'a number, a date or a name');
    return { x, datum: value === undefined ? undefined : { place, x, value, series } };
  });
}

/** Numbers and ISO dates are placed by value, and anything else in order of first appearance. */
function scaleOf(snapshot: Snapshot, xs: Place[], rotated: boolean) {
  const whole = (xaxis: Attributes) => () => ({ xaxis, extraHeight: rotated ? 20 : 0 });
  if (xs.every((x) => isNumber(snapshot, x))) {
    const position = (x: Place) => snapshot.number(x);
    return { position, axis: whole(numberAxis(xs.map(position), rotated, true)) };
  }
  const time = (x: Place) =>
    Date.parse(
      snapshot
        .string(x)
        .replace(' ', 'T')
        .replace(/(:\d\d|\.\d+)$/, '$1Z'),
    );
  if (xs.every((x) => snapshot.kind(x) === 'string' && isoDate.test(snapshot.string(x)) && !Number.isNaN(time(x)))) {
    // Plotly would read a number as local time.
    const written = (x: Place) => new Date(time(x)).toISOString().slice(0, -1);
    return { position: time, written, axis: whole({ type: 'date', tickangle: rotated ? -45 : 'auto' }) };
  }
  const names = [...new Set(xs.map((x) => label(snapshot, x)))];
  const positions = new Map(names.map((name, at) => [name, at]));
  return {
    position: (x: Place) => positions.get(label(snapshot, x)) ?? 0,
    axis: (frame: Frame) => namedAxis(names, rotated, frame),
  };
}

/** The parts of a chart of some series of points. `look` gives a series' trace its style. */
export function pointChart(
  snapshot: Snapshot,
  list: Place,
  given: Point[][],
  { rotated }: ChartOptions,
  thin: Thinning,
  look: (points: Point[], series: number, frame: Frame) => Attributes,
): Pick<ChartModel, 'lanes' | 'figure' | 'thinnedFrom'> {
  const xs = given.flat().flatMap(({ x }) => x ?? []);
  const scale = scaleOf(snapshot, xs, rotated.x);
  const locate = ({ x, value }: Datum) => [scale.position(x), snapshot.number(value)] as const;
  const thinnedFrom = xs.length > mostMarks ? xs.length : undefined;
  const plots = thinnedFrom ? given.map((points) => thin(points, mostMarks / given.length, locate)) : given;
  const written = 'written' in scale && scale.written ? scale.written : scale.position;
  const lanes = plots
    .map((points) => points.flatMap(({ datum }) => (datum ? { datum, at: scale.position(datum.x) } : [])))
    .map((lane) => lane.sort((a, b) => a.at - b.at).map(({ datum }) => datum))
    .filter((lane) => lane.length > 0);
  if (lanes.length === 0) throw new ViewFault(list, 'has no point with both an x and a y.');

  function figure(frame: Frame): Figure {
    const traces = plots.map((points, series) => {
      const x = points.map((point) => (point.x === undefined ? null : written(point.x)));
      const y = points.map(({ datum }) => (datum ? snapshot.number(datum.value) : null));
      const trace = { type: 'scatter', x, y, cliponaxis: false, ...look(points, series, frame) };
      return { trace, data: points.map(({ datum }) => datum) };
    });
    const values = lanes.flat().map(({ value }) => snapshot.number(value));
    return { traces, yaxis: numberAxis(values, rotated.y, true), ...scale.axis(frame) };
  }
  return { lanes, figure, thinnedFrom };
}
