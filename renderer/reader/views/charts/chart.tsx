import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Place, Snapshot } from '../../../../common/snapshot/index.ts';
import { useReader } from '../../context.ts';
import { useBoxSelection } from '../box.ts';
import { Caption } from '../caption.tsx';
import { amount, counted } from '../cell-text.ts';
import { clickMark } from '../mark.tsx';
import { useRoving } from '../roving.ts';
import { isStatic, named, type View } from '../view.ts';
import type { ChartModel } from './chart-model.ts';
import { DataTable } from './data-table.tsx';
import { usualHeight } from './draw.ts';
import { emphasise } from './emphasis.ts';
import { Legend } from './legend.tsx';
import type { DrawnMark } from './marks.ts';
import { placeTip } from './tip.ts';
import { useDrawing } from './use-drawing.ts';

function Chart({ model }: { model: ChartModel }) {
  const { snapshot, persistent, transient, hover } = useReader();
  const [plot, tip] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const { marks, failure } = useDrawing(plot, model);
  const roving = useRoving<HTMLDivElement>((from, event) => marks?.step(from, event));
  useBoxSelection(roving.ref, (box) => marks?.touching(box).map(({ datum }) => datum.place) ?? []);

  useLayoutEffect(() => {
    showTip();
    if (marks && roving.ref.current) return emphasise(roving.ref.current, marks, { persistent, transient });
  }, [marks]);

  const pointed = useRef<DrawnMark | undefined>(undefined);
  function showTip(mark?: DrawnMark): void {
    if (tip.current && mark !== pointed.current) placeTip(tip.current, snapshot, model, mark);
    pointed.current = mark;
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') showTip();
    roving.onKeyDown(event);
  }

  function onPointerMove(event: PointerEvent): void {
    if (event.pointerType === 'touch' || event.buttons) return;
    const mark = marks?.of(event.target) ?? marks?.near(event);
    showTip(mark);
    hover(mark ? [mark.datum.place] : []);
  }

  function onClick(event: MouseEvent): void {
    if (event.defaultPrevented) return;
    const mark = marks?.of(event.target) ?? marks?.near(event);
    showTip(mark);
    if (mark && mark.element !== event.target) clickMark(mark.element, event);
  }

  const count = model.lanes.reduce((sum, lane) => sum + lane.length, 0);
  const hasLegend = model.legend === undefined ? model.series.length > 1 : model.legend && model.series.some(Boolean);
  return (
    <figure class="hw-chart" style={{ maxWidth: model.width ? `${model.width}px` : undefined }}>
      <Caption place={model.caption} />
      {hasLegend && <Legend model={model} marks={marks} />}
      {/* biome-ignore lint/a11y/useSemanticElements: a fieldset is for forms. */}
      <div
        class="hw-chart-frame"
        role="group"
        aria-label={`${model.kind} of ${counted(count, 'value')}`}
        hidden={!!failure}
        {...roving}
        onFocusIn={(event) => showTip(marks?.of(roving.onFocusIn(event) ?? null))}
        onFocusOut={() => showTip()}
        onPointerMove={onPointerMove}
        onPointerLeave={(event) => {
          if (event.pointerType !== 'touch') showTip();
          hover([]);
        }}
        onClick={onClick}
        onKeyDown={onKeyDown}
      >
        <div ref={plot} class="hw-chart-plot" style={`height:${model.height ?? usualHeight}px`}>
          {isStatic && <DataTable model={model} />}
        </div>
        <div ref={tip} class="hw-chart-tip" aria-hidden="true" hidden />
      </div>
      {model.thinnedFrom && (
        <div class="hw-view-note">
          {amount(count)} of {counted(model.thinnedFrom, 'point')} are drawn. The rest would lie among them.
        </div>
      )}
      {!!failure && (
        <>
          <span class="hw-view-fault">This chart could not be drawn, so here is its data. {String(failure)}</span>
          <DataTable model={model} />
        </>
      )}
    </figure>
  );
}

/** The view of a constructor whose one argument `read` turns into a chart. */
export function chartView(name: string, read: (snapshot: Snapshot, fields: Place) => ChartModel): View<ChartModel> {
  return {
    matches: named(name),
    read: (snapshot, place) => read(snapshot, snapshot.part(place, 0)),
    Draw: Chart,
  };
}
