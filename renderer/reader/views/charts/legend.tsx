import { useLayoutEffect, useRef } from 'preact/hooks';
import { useReader } from '../../context.ts';
import { shortened } from '../cell-text.ts';
import { usePaging } from '../paging.tsx';
import type { ChartModel } from './chart-model.ts';
import type { Marks } from './marks.ts';

/** Copies the look that Plotly gave to a series, so that the two cannot differ. */
function copyLook(swatch: Element, mark: SVGElement | undefined): void {
  const line = mark?.closest('.scatter')?.querySelector('.js-line');
  const isBar = !mark?.closest('.scatter');
  const [stroke, shape] = swatch.children;
  stroke.setAttribute('style', line?.getAttribute('style') ?? 'display:none');
  shape.setAttribute('style', `fill:${mark?.style.fill ?? 'none'};fill-opacity:${mark?.style.fillOpacity || 1}`);
  shape.setAttribute('d', isBar ? 'M-7-7h14v14H-7z' : (mark?.getAttribute('d') ?? ''));
}

/** Names the series. It is HTML, so that long names wrap, and choosing a name selects its series. */
export function Legend({ model, marks }: { model: ChartModel; marks?: Marks }) {
  const { select, hover } = useReader();
  const ref = useRef<HTMLDivElement>(null);
  const [names, more] = usePaging(model.series, 24, 'series');
  const membersOf = (series: number) => marks?.all.filter(({ datum }) => datum.series === series) ?? [];
  const placesOf = (series: number) => membersOf(series).map(({ datum }) => datum.place);
  useLayoutEffect(() => {
    if (!marks) return;
    ref.current?.querySelectorAll('svg').forEach((swatch, series) => {
      copyLook(swatch, membersOf(series)[0]?.element);
    });
  });
  return (
    <div ref={ref} class="hw-chart-legend">
      {names.map((name, series) => (
        <button
          key={series}
          type="button"
          onClick={() => select(placesOf(series), 'toggle')}
          onPointerEnter={(event) => event.pointerType !== 'touch' && hover(placesOf(series))}
          onPointerLeave={() => hover([])}
        >
          <svg viewBox={model.kind === 'bar chart' ? '-7 -7 14 14' : '-12 -7 24 14'} aria-hidden="true">
            <path d="M-12 0h24" />
            <path />
          </svg>
          {shortened(name, 200) || '(no name)'}
        </button>
      ))}
      {more}
    </div>
  );
}
