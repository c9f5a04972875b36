import type { Place, Snapshot } from '../../../../common/snapshot/index.ts';
import { optionalLabel, required, someItems, wrong } from '../fields.ts';
import { chartView } from './chart.tsx';
import { type ChartModel, readOptions } from './chart-model.ts';
import type { Frame } from './figure.ts';
import { type Point, pointChart, readPoints } from './points.ts';
import { thinLine } from './thinning.ts';

const symbols = ['circle', 'square', 'diamond', 'triangle-up', 'triangle-down', 'cross', 'x'];
const dashes = ['solid', '7px,3px', '2px,2px', '9px,3px,2px,3px', '13px,4px'];

function readPlots(snapshot: Snapshot, fields: Place, list: Place, plots: Place[]): ChartModel {
  const options = readOptions(snapshot, fields);
  const points = plots.map((plot, series) => readPoints(snapshot, required(snapshot, plot, 'points'), series));
  const names = plots.map(
    (plot, at) => optionalLabel(snapshot, plot, 'name') ?? (plots.length > 1 ? `Line ${at + 1}` : ''),
  );
  const longest = points.reduce((most, line) => Math.max(most, line.length), 0);

  /** Markers tell lines apart where there is room for them, and dashes where there is not. */
  function look(line: Point[], series: number, frame: Frame) {
    const color = frame.colour(series);
    const crowded = frame.width / longest < 12;
    // A point between two gaps has no line to show it.
    const colours = line.map((_, at) => (line[at - 1]?.datum || line[at + 1]?.datum ? `${color}00` : color));
    return {
      mode: 'lines+markers',
      line: { color, width: 2, dash: crowded ? dashes[series % dashes.length] : 'solid' },
      marker: {
        color: crowded ? colours : color,
        size: crowded ? 5 : 7,
        symbol: crowded ? 'circle' : symbols[series % symbols.length],
        line: { width: 0 },
      },
    };
  }
  return {
    ...options,
    kind: 'line chart',
    series: names,
    ...pointChart(snapshot, list, points, options, thinLine, look),
  };
}

export const lineChartView = chartView('LineChart', (snapshot, fields) => {
  const list = required(snapshot, fields, 'plots');
  const plots = someItems(snapshot, list).map((plot) => {
    if (snapshot.constructorName(plot) === 'LinePlot') return snapshot.part(plot, 0);
    if (snapshot.kind(plot) !== 'dictionary') throw wrong(snapshot, plot, 'a LinePlot');
    return plot;
  });
  return readPlots(snapshot, fields, list, plots);
});

/** By itself, a `LinePlot` is a chart of one line. */
export const linePlotView = chartView('LinePlot', (snapshot, fields) =>
  readPlots(snapshot, fields, required(snapshot, fields, 'points'), [fields]),
);
