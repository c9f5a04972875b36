import { arrangements, notebookOrders, type Settings } from '../../../common/layout.ts';
import { linkModes, noPlace, type Place, pathOf, placeAt, type Snapshot } from '../../../common/snapshot/index.ts';
import { sides } from './session.ts';

/** The settings that decide what a link's receiver sees lit. */
export type Addressed = Pick<Settings, 'selection' | 'compared' | 'arrangement' | 'order' | 'link' | 'consulted'>;

const sideKeys = { selection: 'select', compared: 'compare' } as const;
const options = { arrangement: arrangements, order: notebookOrders, link: linkModes } as const;

/** A dragged box selects thousands of cells, so `PATH*N` stands for a place and the siblings that follow it. */
function shortened(snapshot: Snapshot, paths: readonly string[]): string[] {
  const runs: [first: Place, length: number][] = [];
  for (const place of paths.flatMap((path) => placeAt(snapshot, path) ?? [])) {
    const run = runs.at(-1);
    const parent = snapshot.parent(place);
    if (run && run[0] + run[1] === place && parent !== noPlace && snapshot.parent(run[0]) === parent) run[1]++;
    else runs.push([place, 1]);
  }
  return runs.map(([first, length]) => pathOf(snapshot, first) + (length > 1 ? `*${length}` : ''));
}

function expanded(snapshot: Snapshot, entry: string): string[] {
  const [, path = entry, length] = /^(.*)\*(\d+)$/s.exec(entry) ?? [];
  const first = placeAt(snapshot, path);
  if (first === undefined || !length || snapshot.parent(first) === noPlace) return [path];
  const most = snapshot.size(snapshot.parent(first)) - snapshot.indexInParent(first);
  return Array.from({ length: Math.min(Number(length), most) }, (_, offset) => pathOf(snapshot, first + offset));
}

/** Brackets are escaped too, since mail and chat programs end a link at one. */
const escaped = (text: string) =>
  encodeURIComponent(text).replace(/[()']/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);

/** The part of an address after `#`. It names only the settings in `changed`. */
export function writeAddress(snapshot: Snapshot, settings: Addressed, changed: readonly string[]): string {
  const pairs: string[] = [];
  for (const side of sides.filter((side) => changed.includes(side))) {
    const entries = shortened(snapshot, settings[side]);
    for (const entry of entries.length > 0 ? entries : ['']) pairs.push(`${sideKeys[side]}=${escaped(entry)}`);
  }
  for (const key of ['arrangement', 'order', 'link', 'consulted'] as const) {
    if (changed.includes(key)) pairs.push(`${key}=${settings[key]}`);
  }
  return pairs.join('&');
}

/** The settings in an address. Anything that it does not understand is passed over. */
export function readAddress(snapshot: Snapshot, fragment: string): Partial<Addressed> {
  const pairs = new URLSearchParams(fragment);
  const found: Record<string, unknown> = {};
  for (const side of sides.filter((side) => pairs.has(sideKeys[side]))) {
    found[side] = pairs.getAll(sideKeys[side]).flatMap((entry) => (entry ? expanded(snapshot, entry) : []));
  }
  for (const [key, allowed] of Object.entries(options)) {
    if (allowed.some((option) => option === pairs.get(key))) found[key] = pairs.get(key);
  }
  if (/^(true|false)$/.test(pairs.get('consulted') ?? '')) found.consulted = pairs.get('consulted') === 'true';
  return found;
}
