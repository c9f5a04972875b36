import { applyFormat, numberText } from '../../common/number-format.ts';
import { isElement, proseText } from '../../common/prose.ts';
import { type Place, type Snapshot, valueText } from '../../common/snapshot/index.ts';

/** Paragraphs can be spliced into each other to any depth. Deeper ones are written as values. */
const deepest = 16;

/** A value as it reads in a sentence: a paragraph with its splices filled in, or a string without its quotes. */
export function wordsOf(snapshot: Snapshot, place: Place, depth = 0): string {
  if (snapshot.kind(place) === 'string') return snapshot.string(place);
  const name = depth < deepest ? snapshot.constructorName(place) : undefined;
  if (name === 'Text') return wordsOf(snapshot, snapshot.part(place, 0), depth + 1);
  if (name === 'Link') return wordsOf(snapshot, snapshot.part(place, 1), depth + 1);
  if (name !== 'Paragraph' || snapshot.kind(snapshot.part(place, 0)) !== 'list') return valueText(snapshot, place);
  const texts = snapshot.template(place)?.texts;
  if (texts) return texts.reduce((text, next, index) => text + splice(snapshot, place, index - 1, depth) + next);
  const items = snapshot.parts(snapshot.part(place, 0));
  return items.map((item) => wordsOf(snapshot, item, depth + 1)).join(' ');
}

function splice(snapshot: Snapshot, paragraph: Place, index: number, depth: number): string {
  const { item = 0, format } = snapshot.template(paragraph)?.splices[index] ?? {};
  const place = snapshot.part(snapshot.part(paragraph, 0), item);
  const kind = snapshot.kind(place);
  if (kind === 'string' && format) return applyFormat(snapshot.string(place), false, format);
  if (kind !== 'int' && kind !== 'float') return wordsOf(snapshot, place, depth + 1);
  const value = snapshot.number(place);
  return format ? applyFormat(value, kind === 'float', format) : numberText(value, kind === 'float');
}

/** The words of the output's first heading. The snapshot must have been typeset. */
export function firstHeading(snapshot: Snapshot): string | undefined {
  const pending = [snapshot.output];
  for (let place = pending.pop(); place !== undefined; place = pending.pop()) {
    const paragraph = place;
    const prose = snapshot.constructorName(place) === 'Paragraph' ? (snapshot.template(place)?.prose ?? []) : [];
    for (const node of prose) {
      if (!isElement(node) || !/^h[1-6]$/.test(node.tag)) continue;
      const words = proseText([node], (index) => splice(snapshot, paragraph, index, 0));
      if (words.trim()) return words.replace(/\s+/g, ' ').trim();
    }
    for (let index = snapshot.size(place) - 1; index >= 0; index--) pending.push(snapshot.part(place, index));
  }
  return undefined;
}
