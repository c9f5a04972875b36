import type { Snapshot } from '../../../../common/snapshot/index.ts';
import { clamp } from '../roving.ts';
import type { ChartModel } from './chart-model.ts';
import { type DrawnMark, datumWords } from './marks.ts';

/** Puts a mark's name and exact value above it, within the tip's parent. It goes round Preact, as every hover does. */
export function placeTip(tip: HTMLElement, snapshot: Snapshot, model: ChartModel, mark: DrawnMark | undefined): void {
  tip.hidden = !mark;
  if (!mark || !tip.parentElement) return;
  const { name, shown, exact } = datumWords(snapshot, model, mark.datum);
  // Text nodes would wake the page's observer, which looks for new marks.
  tip.dataset.words = `${name}: ${shown}`;
  tip.dataset.exact = exact ?? '';
  const [box, frame] = [mark.element.getBoundingClientRect(), tip.parentElement.getBoundingClientRect()];
  const left = clamp((box.left + box.right - tip.offsetWidth) / 2 - frame.left, 0, frame.width - tip.offsetWidth);
  // Next to a line's point it would hide the neighbours, which are often what is lit.
  const foot = model.kind === 'line chart' ? 6 : box.top - frame.top - 8;
  tip.style.translate = `${Math.round(left)}px ${Math.round(foot - tip.offsetHeight)}px`;
}
