import type { Place, Snapshot } from '../../../common/snapshot/index.ts';
import { cellView } from './cell.tsx';
import { barChartView } from './charts/bar-chart.ts';
import { lineChartView, linePlotView } from './charts/line-chart.ts';
import { scatterPlotView } from './charts/scatter-plot.ts';
import { linkView } from './link.tsx';
import { matrixView } from './matrix/matrix.tsx';
import { multiView } from './multi-view.tsx';
import { paragraphView } from './paragraph.tsx';
import { tableView } from './table/table.tsx';
import { textView } from './text.tsx';
import { treeView } from './tree.tsx';
import type { View } from './view.ts';

/** The first that matches is used. */
const views: View[] = [
  cellView,
  paragraphView,
  textView,
  linkView,
  multiView,
  matrixView,
  tableView,
  barChartView,
  lineChartView,
  linePlotView,
  scatterPlotView,
];

export const viewOf = (snapshot: Snapshot, place: Place): View =>
  views.find((view) => view.matches(snapshot, place)) ?? treeView;
