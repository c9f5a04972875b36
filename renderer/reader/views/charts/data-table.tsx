import { useReader } from '../../context.ts';
import { amount, cellText, sharedDecimals } from '../cell-text.ts';
import type { ChartModel } from './chart-model.ts';

const mostRows = 1000;

/** A chart's data, for when it cannot be drawn. */
export function DataTable({ model }: { model: ChartModel }) {
  const { snapshot } = useReader();
  const data = model.lanes.flat();
  const decimals = sharedDecimals(
    snapshot,
    data.slice(0, mostRows).map(({ value }) => value),
  );
  const hasSeries = model.series.length > 1;
  const isBars = model.kind === 'bar chart';
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
    <section class="hw-chart-data" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th>{model.labels.x || (isBars ? 'Bar' : 'x')}</th>
            {hasSeries && <th>Series</th>}
            <th>{model.labels.y || (isBars ? 'Value' : 'y')}</th>
          </tr>
        </thead>
        <tbody>
          {data.slice(0, mostRows).map(({ place, x, series, value }) => (
            <tr key={place}>
              <td>{cellText(snapshot, x)}</td>
              {hasSeries && <td>{model.series[series]}</td>}
              <td>{cellText(snapshot, value, decimals)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {data.length > mostRows && `The first ${amount(mostRows)} of ${amount(data.length)} values.`}
    </section>
  );
}
