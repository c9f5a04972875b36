import { applyFormat } from '../../common/number-format.ts';
import { type Intermediate, noPlace, type Place, type Snapshot, valueText } from '../../common/snapshot/index.ts';

export const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;

export const listed = (items: readonly string[]): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;

export const shortText = (snapshot: Snapshot, place: Place): string =>
  snapshot.kind(place) === 'string' ? snapshot.string(place).slice(0, 80) : valueText(snapshot, place, 60);

export const docTitle = ({ title }: { title: string }): string => (title === 'out' ? 'output' : title);

export const intermediateName = ({ doc, occurrence }: Intermediate): string => `${docTitle(doc)} ${occurrence + 1}`;

/** The names that a chart gives to the mark which holds `place`: its bar and series, or its line and position. */
function markLabel(snapshot: Snapshot, place: Place): string | undefined {
  const names: string[] = [];
  const nameFrom = (holder: Place, key: string) => {
    const name = snapshot.field(holder, key);
    if (name !== undefined && name !== place && snapshot.isCell(name)) names.unshift(shortText(snapshot, name));
  };
  for (let at = place; at !== noPlace; at = snapshot.parent(at)) {
    if (/^(BarChart|LineChart|ScatterPlot)$/.test(snapshot.constructorName(at) ?? '')) {
      return names.join(', ') || undefined;
    }
    if (snapshot.field(at, 'z') !== undefined) nameFrom(at, 'y');
    for (const key of ['x', 'name']) nameFrom(at, key);
  }
  return undefined;
}

/** A format can make a number look unlike itself, as when 0.0353 reads "4%". */
function spliceLabel(snapshot: Snapshot, paragraph: Place, place: Place): string {
  const item = snapshot.indexInParent(place);
  const format = snapshot.template(paragraph)?.splices.find((splice) => splice.item === item)?.format;
  const kind = snapshot.kind(place);
  if (!format || (kind !== 'int' && kind !== 'float')) return 'in the text';
  return `in the text as ${applyFormat(snapshot.number(place), kind === 'float', format).trim()}`;
}

/** The last one or two steps to a place, as a reader would say them. A matrix counts from 0, as its program does. */
function positionLabel(snapshot: Snapshot, place: Place): string | undefined {
  const parent = snapshot.parent(place);
  if (parent === noPlace) return undefined;
  const index = snapshot.indexInParent(place);
  const outer = snapshot.parent(parent);
  switch (snapshot.kind(parent)) {
    case 'matrix': {
      const [, columns] = snapshot.dims(parent);
      return `row ${Math.floor(index / columns)}, column ${index % columns}`;
    }
    case 'dictionary': {
      const key = snapshot.keys(parent)[index];
      return outer !== noPlace && snapshot.kind(outer) === 'list' ? `${positionLabel(snapshot, parent)}, ${key}` : key;
    }
    case 'list':
      if (outer !== noPlace && snapshot.constructorName(outer) === 'Paragraph')
        return spliceLabel(snapshot, outer, place);
      return `${snapshot.kind(place) === 'dictionary' ? 'row' : 'item'} ${(index + 1).toLocaleString('en')}`;
    default:
      return undefined;
  }
}

/** Such as "sales, row 3, price" or "North, 2021". */
export function placeLabel(snapshot: Snapshot, place: Place): string {
  const root = snapshot.root(place);
  const mark = markLabel(snapshot, place);
  if (root.kind === 'output') return mark ?? ['output', positionLabel(snapshot, place)].filter(Boolean).join(', ');
  const name =
    root.kind === 'input' ? snapshot.inputs[root.index].name : intermediateName(snapshot.intermediate(root.index));
  return [name, mark ?? positionLabel(snapshot, place)].filter(Boolean).join(', ');
}
