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
  tip.dataset.name = name;
  tip.dataset.value = exact ?? shown;
  const [box, frame] = [mark.element.getBoundingClientRect(), tip.parentElement.getBoundingClientRect()];
  const left = clamp((box.left + box.right - tip.offsetWidth) / 2 - frame.left, 0, frame.width - tip.offsetWidth);
  tip.style.translate = `${Math.round(left)}px ${Math.round(box.top - frame.top - tip.offsetHeight - 8)}px`;
}
