import type * as Plotly from 'plotly.js-basic-dist-min';
import type { RefObject } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useReader } from '../../context.ts';
import type { ChartModel } from './chart-model.ts';
import { drawChart, planChart } from './draw.ts';
import { Marks } from './marks.ts';

/** Charts are drawn one to a task, so that a page with many stays responsive. */
let queue: Promise<unknown> = Promise.resolve();

/** A page that is being printed does not wait for another task. */
const nextTask = () => matchMedia('print').matches || new Promise((resolve) => setTimeout(resolve));

/** Keeps a chart drawn in `plot` as its data, its width and the theme change. */
export function useDrawing(plot: RefObject<HTMLElement | null>, model: ChartModel) {
  const context = useReader();
  const [drawing, setDrawing] = useState<{ marks?: Marks; failure?: unknown }>({});
  const loaded = useRef<typeof Plotly | undefined>(undefined);
  const dark = context.dark.value;

  useLayoutEffect(() => {
    const element = plot.current;
    if (!element) return;
    let latest: unknown;
    let width = -1;

    function redraw(element: HTMLElement): void {
      if (element.clientWidth === width || element.clientWidth === 0) return;
      width = element.clientWidth;
      const plan = planChart(element, model);
      latest = plan;
      element.style.height = `${plan.height}px`;
      async function draw(): Promise<void> {
        loaded.current ??= await context.loadPlotly();
        if (latest !== plan) return;
        const elements = await drawChart(loaded.current, element, plan);
        if (latest === plan) setDrawing({ marks: new Marks(element, model, elements, context) });
      }
      const drawn = queue.then(draw).catch((failure) => setDrawing({ failure }));
      queue = drawn.then(() => latest === plan && nextTask());
      context.waitFor(drawn);
    }

    // Until it is drawn again, the marks of another snapshot must not pass for places in this one.
    for (const mark of element.querySelectorAll('[data-place]')) mark.removeAttribute('data-place');
    setDrawing({});
    redraw(element);
    // The height follows the width, and changing it inside the callback would be reported as a loop.
    const observer = new ResizeObserver(() => requestAnimationFrame(() => observing && redraw(element)));
    let observing = true;
    observer.observe(element);
    return () => {
      observing = false;
      latest = undefined;
      observer.disconnect();
    };
  }, [context, model, dark]);

  useEffect(() => {
    const element = plot.current;
    return () => element && loaded.current?.purge(element);
  }, []);
  return drawing;
}
