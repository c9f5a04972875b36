import { required, someItems } from '../fields.ts';
import { chartView } from './chart.tsx';
import { readOptions } from './chart-model.ts';
import { mostLonePoints } from './cloud.ts';
import type { Frame } from './figure.ts';
import { pointChart, readPoints } from './points.ts';
import { thinCloud } from './thinning.ts';

export const scatterPlotView = chartView('ScatterPlot', (snapshot, fields) => {
  const list = required(snapshot, fields, 'points');
  const options = readOptions(snapshot, fields);
  const count = someItems(snapshot, list).length;
  // The colour is what is translucent: `opacity` would make the browser paint each point in a layer of its own.
  const look = (_points: unknown, _series: number, frame: Frame) => ({
    mode: 'markers',
    marker: {
      color: frame.colour(0) + (count > mostLonePoints ? '70' : 'cc'),
      size: count > mostLonePoints ? 4.5 : count > 150 ? 6.5 : 9,
    },
  });
  const chart = pointChart(snapshot, list, [readPoints(snapshot, list, 0)], options, thinCloud, look);
  return { ...options, kind: 'scatter plot', series: [''], ...chart };
});
