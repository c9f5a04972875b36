import type { Snapshot } from '../../../../common/snapshot/index.ts';
import type { ReaderContext } from '../../context.ts';
import { type Box, overlaps } from '../box.ts';
import { cellText, exactText, shortened } from '../cell-text.ts';
import { markAttributes } from '../mark.tsx';
import { clamp, type Stop, stepInGrid } from '../roving.ts';
import type { ChartModel, Datum } from './chart-model.ts';

/** How far the pointer may be from a mark and still mean it. */
const reachPixels = 14;

/** A datum in words: what it is, its value, and the exact value if that differs. */
export function datumWords(snapshot: Snapshot, model: ChartModel, { x, value, series }: Datum) {
  const [across, shown] = [shortened(cellText(snapshot, x), 200), cellText(snapshot, value)];
  const exact = exactText(snapshot, value, shown);
  if (model.kind === 'scatter plot') {
    const { x: xName = 'x', y: yName = 'y' } = model.labels;
    return { name: `${xName} ${across}, ${yName}`, shown, exact };
  }
  return { name: [across, shortened(model.series[series], 200)].filter(Boolean).join(', '), shown, exact };
}

export interface DrawnMark {
  datum: Datum;
  element: SVGElement;
  lane: number;
  position: number;
}

/** The marks of one drawing of a chart. */
export class Marks {
  readonly all: DrawnMark[];
  private readonly lanes: DrawnMark[][];
  private readonly byElement: Map<Element, DrawnMark>;
  /** Relative to `root`, in the order of `all`. Measured when first needed. */
  private boxes?: Box[];

  constructor(
    private readonly root: Element,
    private readonly model: ChartModel,
    elements: Map<Datum, SVGElement>,
    context: ReaderContext,
  ) {
    const drawn = model.lanes.map((lane) => lane.filter((datum) => elements.has(datum))).filter((lane) => lane.length);
    this.lanes = drawn.map((data, lane) =>
      data.map((datum, position) => ({ datum, element: elements.get(datum) as SVGElement, lane, position })),
    );
    this.all = this.lanes.flat();
    this.byElement = new Map(this.all.map((mark) => [mark.element, mark]));
    const stop = this.of(document.activeElement) ?? this.all[0];
    for (const mark of this.all) {
      const { name, shown } = datumWords(context.snapshot, model, mark.datum);
      const attributes = {
        ...markAttributes(context, mark.datum.place),
        role: 'button',
        tabindex: mark === stop ? 0 : -1,
        'aria-label': `${name}: ${shown}`,
      };
      for (const [key, value] of Object.entries(attributes))
        if (value !== undefined) mark.element.setAttribute(key, String(value));
    }
  }

  of(element: EventTarget | null): DrawnMark | undefined {
    return this.byElement.get(element as Element);
  }

  /** The marks' boxes, and a function that takes a box in the viewport to where they are measured from. */
  private measured(): [Box[], (box: Box) => Box] {
    const { x, y } = this.root.getBoundingClientRect();
    const relative = ({ left, top, right, bottom }: Box) => ({
      left: left - x,
      top: top - y,
      right: right - x,
      bottom: bottom - y,
    });
    this.boxes ??= this.all.map(({ element }) => relative(element.getBoundingClientRect()));
    return [this.boxes, relative];
  }

  touching(box: Box): DrawnMark[] {
    const [boxes, relative] = this.measured();
    const wanted = relative(box);
    return this.all.filter((_, at) => overlaps(wanted, boxes[at]));
  }

  /** Points are small and bars can be thin, so the pointer need only be near. */
  near({ clientX, clientY }: MouseEvent): DrawnMark | undefined {
    const [boxes, relative] = this.measured();
    const { left: x, top: y } = relative({ left: clientX, top: clientY, right: 0, bottom: 0 });
    let [nearest, least] = [-1, this.model.kind === 'bar chart' ? reachPixels / 2 : reachPixels];
    boxes.forEach(({ left, top, right, bottom }, at) => {
      const distance = Math.hypot(x - clamp(x, left, right), y - clamp(y, top, bottom));
      if (distance < least) [nearest, least] = [at, distance];
    });
    return this.all[nearest];
  }

  /** Left and right go along the x axis. Up and down go through a bar's segments, or from line to line. */
  step(from: Stop, event: KeyboardEvent): Stop | undefined {
    const mark = this.of(from);
    if (!mark) return undefined;
    const { lanes } = this;
    const own = lanes[mark.lane];
    if (this.model.kind === 'bar chart') {
      const [down, lane] = stepInGrid(event, own.length - 1 - mark.position, mark.lane, own.length, lanes.length);
      if (lane === mark.lane) return own[own.length - 1 - down].element;
      const other = lanes[lane];
      return (other.find(({ datum }) => datum.series === mark.datum.series) ?? other[0]).element;
    }
    const leap = { PageUp: -1, PageDown: 1 }[event.key];
    if (leap) return own[clamp(mark.position + leap * Math.ceil(own.length / 10), 0, own.length - 1)].element;
    const [lane, position] = stepInGrid(event, mark.lane, mark.position, lanes.length, own.length);
    if (lane === mark.lane) return own[position].element;
    const { x } = from.getBoundingClientRect();
    const gap = ({ element }: DrawnMark) => Math.abs(element.getBoundingClientRect().x - x);
    return lanes[lane].reduce((a, b) => (gap(b) < gap(a) ? b : a)).element;
  }
}
