import type { ReadonlySignal } from '@preact/signals';
import type { Highlight } from '../../../../common/snapshot/index.ts';
import type { Marks } from './marks.ts';

/** Fading more marks than this on each hover would cost more than a frame. */
const mostFadedOnHover = 200;
/** Among more points than this, a lit one may be buried. */
const mostInSight = 600;

/**
 * Makes lit marks stand out, until the returned function is called. The others fade, and in a dense chart, where lit
 * points may be buried, a copy of them lies on top.
 */
export function emphasise(frame: Element, { all }: Marks, highlights: Record<string, ReadonlySignal<Highlight>>) {
  const layer = all.length > mostInSight ? frame.querySelector('.scatterlayer:has(.point)') : null;
  const stops = Object.entries(highlights).map(([kind, signal]) => {
    const copies = ['halo', kind].map((name) => {
      const copy = document.createElementNS('http://www.w3.org/2000/svg', 'path');
      copy.setAttribute('class', `hw-chart-copy hw-chart-${name}`);
      layer?.append(copy);
      return copy;
    });
    const fades = all.length <= mostFadedOnHover || kind === 'persistent';
    const stop = signal.subscribe((highlight) => {
      const lit = all.filter(({ datum }) => (highlight.roleOf(datum.place) ?? 'consulted') !== 'consulted');
      frame.toggleAttribute(`data-has-${kind}`, fades && lit.length > 0);
      // When many are lit they show without help.
      const buried = layer && lit.length <= mostInSight ? lit : [];
      const shapes = buried.map(({ element }) => (element.hasAttribute('transform') ? '' : element.getAttribute('d')));
      for (const copy of copies) copy.setAttribute('d', shapes.join(''));
    });
    return () => {
      stop();
      for (const copy of copies) copy.remove();
    };
  });
  return () => {
    for (const stop of stops) stop();
  };
}
