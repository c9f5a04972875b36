import type { ReadonlySignal } from '@preact/signals';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Highlight, Place } from '../../../../common/snapshot/index.ts';
import { useReader } from '../../context.ts';
import { type Box, useBoxSelection } from '../box.ts';
import { cellText, exactText, shortened } from '../cell-text.ts';
import { clickMark, markAttributes } from '../mark.tsx';
import { clamp, isMovement, stepInGrid } from '../roving.ts';
import { type Cells, cellName, placesOf } from './cells.ts';
import { overlayLayers, overlayPaths } from './overlay.ts';
import { rampGradient, shadePixels, shadesOf } from './shades.ts';

function Overlay({ lit, kind, cells }: { lit: ReadonlySignal<Highlight>; kind: string; cells: Cells }) {
  const ref = useRef<SVGSVGElement>(null);
  useLayoutEffect(
    () =>
      lit.subscribe((highlight) => {
        const paths = overlayPaths(highlight, cells);
        for (const [at, layer] of [...(ref.current?.children ?? [])].entries())
          layer.setAttribute('d', paths[at] ?? '');
      }),
    [lit, cells],
  );
  const viewBox = `0 0 ${cells.columns} ${cells.rows}`;
  return (
    <svg ref={ref} class={`hw-heat-${kind}`} viewBox={viewBox} preserveAspectRatio="none" aria-hidden="true">
      {overlayLayers.map((layer) => (
        <path key={layer} class={`hw-heat-${layer}`} />
      ))}
    </svg>
  );
}

/** A matrix as a picture. One element, the cursor, stands for whichever cell the pointer or the keys are on. */
export function HeatMap({ cells }: { cells: Cells }) {
  const context = useReader();
  const { snapshot, hover, select, revealed } = context;
  const { first, rows, columns } = cells;
  const shades = useMemo(() => shadesOf(snapshot, placesOf(cells)), [snapshot, cells]);
  const [map, canvas, cursor] = [
    useRef<HTMLDivElement>(null),
    useRef<HTMLCanvasElement>(null),
    useRef<HTMLDivElement>(null),
  ];
  const [wanted, setIndex] = useState(0);
  const index = Math.min(wanted, rows * columns - 1);
  const [row, column] = [Math.floor(index / columns), index % columns];

  useLayoutEffect(() => {
    canvas.current?.getContext('2d')?.putImageData(new ImageData(shadePixels(shades), columns), 0, 0);
  }, [shades, columns]);
  useLayoutEffect(
    () => revealed.subscribe((cell = -1) => cell >= first && cell < first + rows * columns && setIndex(cell - first)),
    [revealed, cells],
  );

  function cellAt(x: number, y: number): [row: number, column: number] {
    const { left, top, width, height } = map.current?.getBoundingClientRect() ?? new DOMRect();
    const along = (share: number, count: number) => clamp(Math.floor(share * count), 0, count - 1);
    return [along((y - top) / height, rows), along((x - left) / width, columns)];
  }

  useBoxSelection(map, (box: Box) => {
    const [[top, left], [bottom, right]] = [cellAt(box.left, box.top), cellAt(box.right, box.bottom)];
    const places: Place[] = [];
    for (let y = top; y <= bottom; y++) for (let x = left; x <= right; x++) places.push(first + y * columns + x);
    return places;
  });

  function moveTo([y, x]: readonly [number, number], hovers: boolean): Place {
    const cell = first + y * columns + x;
    setIndex(cell - first);
    if (hovers) hover([cell]);
    return cell;
  }

  function onClick(event: MouseEvent): void {
    if (event.defaultPrevented || !cursor.current || event.target === cursor.current) return;
    // The page reads the cursor's place before Preact has moved it.
    cursor.current.dataset.place = String(moveTo(cellAt(event.clientX, event.clientY), false));
    cursor.current.focus({ preventScroll: true });
    clickMark(cursor.current, event);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!isMovement(event)) return;
    event.preventDefault();
    const cell = moveTo(stepInGrid(event, row, column, rows, columns), true);
    if (event.shiftKey) select([first + index, cell], 'add');
  }

  const text = cellText(snapshot, first + index);
  const reading = `${shortened(exactText(snapshot, first + index, text) ?? text, 60)}, ${cellName(row, column)}`;
  const ratio = clamp(columns / rows, 1 / 6, 12);
  return (
    <figure class="hw-heat" style={{ '--ratio': ratio }} aria-label={`${rows} by ${columns} matrix, as a heat map`}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only steers the cursor, which has the role. */}
      <div
        ref={map}
        class="hw-heat-map"
        onPointerMove={(event) =>
          moveTo(cellAt(event.clientX, event.clientY), event.pointerType !== 'touch' && !event.buttons)
        }
        onPointerLeave={() => hover([])}
        onClick={onClick}
        onKeyDown={onKeyDown}
      >
        <canvas ref={canvas} width={columns} height={rows}>
          This heat map is drawn by a script.
        </canvas>
        <Overlay lit={context.persistent} kind="persistent" cells={cells} />
        <Overlay lit={context.transient} kind="transient" cells={cells} />
        {/* biome-ignore lint/a11y/useSemanticElements: it is a mark like any other. */}
        <div
          ref={cursor}
          class="hw-heat-cursor"
          role="button"
          tabIndex={0}
          aria-label={reading}
          style={`left:${(100 * column) / columns}%;top:${(100 * row) / rows}%;width:${100 / columns}%;height:${100 / rows}%`}
          {...markAttributes(context, first + index)}
        />
      </div>
      <div class="hw-heat-key">
        <span class="hw-heat-size">
          {rows} × {columns}
        </span>
        <span class="hw-heat-reading" aria-live="polite">
          {reading}
        </span>
        {shortened(shades.ends[0], 12)}
        <span class="hw-heat-ramp" style={{ background: rampGradient(shades) }} />
        {shortened(shades.ends[1], 12)}
      </div>
    </figure>
  );
}
