import type { Place, Snapshot } from '../../../../common/snapshot/index.ts';
import { amount } from '../cell-text.ts';
import { items, label, optionalFlag, optionalLabel, required, someItems, ViewFault } from '../fields.ts';
import { namedAxis, numberAxis } from './axes.ts';
import { chartView } from './chart.tsx';
import { type ChartModel, type Datum, mostMarks, numberOrGap, readOptions } from './chart-model.ts';
import { colourCount, type Figure, type Frame } from './figure.ts';

/** Seven against eight colours, so that a pairing comes round again only after 56 series. */
const hatchings = ['', '/', '.', '\\', '-', 'x', '|'];
const widestBarPixels = 96;

/** Where each segment stands. Stacks grow up from zero and down from it, in the author's order. */
function segmentsOf(snapshot: Snapshot, bars: Datum[][], seriesCount: number, grouped: boolean) {
  return bars.flatMap((bar, at) => {
    const reached = new Map<number, number>();
    return bar.map((datum) => {
      const height = snapshot.number(datum.value);
      const slot = grouped ? datum.series : 0;
      const stack = slot * 2 + (height < 0 ? 1 : 0);
      const base = reached.get(stack) ?? 0;
      reached.set(stack, base + height);
      return { datum, at, base, height, shift: grouped ? slot - (seriesCount - 1) / 2 : 0 };
    });
  });
}

function readBarChart(snapshot: Snapshot, fields: Place): ChartModel {
  const list = required(snapshot, fields, 'stackedBars');
  const options = readOptions(snapshot, fields);
  const grouped = optionalFlag(snapshot, fields, 'grouped') ?? false;
  const seriesByName = new Map<string, number>();
  const names: string[] = [];
  const bars = someItems(snapshot, list).map((bar) => {
    const x = required(snapshot, bar, 'x');
    names.push(label(snapshot, x));
    return items(snapshot, required(snapshot, bar, 'segments')).flatMap((segment): Datum[] => {
      const place = required(snapshot, segment, 'z');
      const name = optionalLabel(snapshot, segment, 'y') ?? '';
      const series = seriesByName.get(name) ?? seriesByName.size;
      seriesByName.set(name, series);
      const value = numberOrGap(snapshot, place);
      return value === undefined ? [] : [{ place, x, value, series }];
    });
  });
  const lanes = bars.filter((bar) => bar.length > 0);
  if (lanes.length === 0) throw new ViewFault(list, 'has no segment with a height.');
  const segments = segmentsOf(snapshot, bars, seriesByName.size, grouped);
  if (Math.max(segments.length, bars.length) > mostMarks) {
    throw new ViewFault(
      list,
      `has more than ${amount(mostMarks)} segments. Sum them into fewer, or use a `,
      'LineChart',
      '.',
    );
  }

  function figure(frame: Frame): Figure {
    const slots = grouped ? seriesByName.size : 1;
    const slotPixels = frame.width / bars.length;
    const width = Math.min((slotPixels < 3 ? 1 : 0.76) / slots, widestBarPixels / slotPixels);
    // One trace for each look keeps a chart with thousands of series quick.
    const byLook: (typeof segments)[] = [];
    for (const segment of segments) {
      const look = segment.datum.series % (colourCount * hatchings.length);
      byLook[look] ??= [];
      byLook[look].push(segment);
    }
    const traces = byLook.flatMap((members, look) => {
      const color = frame.colour(look);
      const shape = hatchings[look % hatchings.length];
      const pattern = { shape, bgcolor: color, fgcolor: frame.paper, fgopacity: 0.4, size: 7, solidity: 0.14 };
      const trace = {
        type: 'bar',
        x: members.map(({ at, shift }) => at + shift * width),
        y: members.map(({ height }) => height),
        base: members.map(({ base }) => base),
        width,
        // Without an outline, Plotly would draw nothing for a height of zero.
        marker: { color, pattern, line: { color: frame.paper, width: width * slotPixels < 6 ? 0.01 : 1 } },
      };
      return { trace, data: members.map(({ datum }) => datum) };
    });
    const ends = [0, ...segments.map(({ base, height }) => base + height)];
    const yaxis = { ...numberAxis(ends, options.rotated.y, false), rangemode: 'tozero' };
    return { traces, yaxis, ...namedAxis(names, options.rotated.x, frame) };
  }

  return { ...options, kind: 'bar chart', series: [...seriesByName.keys()], lanes, figure };
}

export const barChartView = chartView('BarChart', readBarChart);
