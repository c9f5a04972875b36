import { Fragment, h } from 'preact';
import { useState } from 'preact/hooks';
import type { Place, Snapshot } from '../../../common/snapshot/index.ts';
import { useReader } from '../context.ts';
import { counted } from './cell-text.ts';
import { Mark } from './mark.tsx';
import { usePaging } from './paging.tsx';
import { viewOf } from './registry.ts';
import { useRoving } from './roving.ts';
import { fitsInline, ValueView } from './value-view.tsx';
import type { View, ViewProps } from './view.ts';

const usualRoom = 600;
const page = 100;
/** A structure with more parts than this, at any depth, is too long for one line. A flat list may wrap. */
const longestLine = 12;

const isTree = (snapshot: Snapshot, place: Place) => viewOf(snapshot, place) === treeView;

function isShort(snapshot: Snapshot, place: Place): boolean {
  let count = 0;
  return !snapshot.someWithin(place, () => count++ > longestLine);
}

function brackets(snapshot: Snapshot, place: Place): [open: string, close: string] {
  const name = snapshot.constructorName(place);
  if (name) return [name === 'Pair' || name === 'Tuple' ? '(' : `${name}(`, ')'];
  return snapshot.kind(place) === 'list' ? ['[', ']'] : ['{', '}'];
}

function summary(snapshot: Snapshot, place: Place): string {
  const kind = snapshot.kind(place);
  if (kind === 'matrix') return `${snapshot.dims(place).join(' × ')} matrix`;
  return snapshot.constructorName(place) ?? counted(snapshot.size(place), kind === 'list' ? 'item' : 'field');
}

/** A structure on one line, as it would be written. In a sentence a list drops its brackets. */
function Line({ place, bare }: { place: Place; bare?: boolean }) {
  const { snapshot } = useReader();
  const [open, close] = brackets(snapshot, place);
  const keys = snapshot.kind(place) === 'dictionary' ? snapshot.keys(place) : undefined;
  if (snapshot.size(place) === 0) {
    return (
      <Mark place={place} label={`empty ${snapshot.kind(place)}`}>
        {`${open}\u2009${close}`}
      </Mark>
    );
  }
  const parts = snapshot.parts(place).map((part, at) => (
    <Fragment key={at}>
      {at > 0 && ', '}
      {keys && `${keys[at]}: `}
      {isTree(snapshot, part) ? <Line place={part} /> : <ValueView place={part} inline />}
    </Fragment>
  ));
  return bare && open === '[' ? parts : [open, parts, close];
}

function Branches({ place, room }: { place: Place; room: number }) {
  const { snapshot } = useReader();
  const [parts, more] = usePaging(snapshot.parts(place), page);
  const keys = snapshot.kind(place) === 'dictionary' ? snapshot.keys(place) : undefined;
  // Each level costs room even if it has one part, so a long chain folds too.
  const share = Math.min(room / parts.length, room * 0.4);
  const longestKey = Math.max(...parts.map((_, at) => String(keys?.[at] ?? at + 1).length));
  return (
    <>
      <dl class="hw-tree-branches" style={{ '--key-width': `${Math.min(longestKey, 20)}ch` }}>
        {parts.map((part, at) => (
          <div key={keys?.[at] ?? at}>
            <dt>{keys ? keys[at] || '""' : at + 1}</dt>
            <dd>
              <Branch place={part} room={share} />
            </dd>
          </div>
        ))}
      </dl>
      {more}
    </>
  );
}

/** One part of a larger value: on a line if it fits, and otherwise behind a fold that opens if there is room. */
export function Branch({ place, room }: { place: Place; room: number }) {
  const { snapshot } = useReader();
  const [chosen, setOpen] = useState<boolean | undefined>(undefined);
  const tree = isTree(snapshot, place);
  if (fitsInline(snapshot, place) && (!tree || isShort(snapshot, place) || room >= snapshot.size(place))) {
    return tree ? <Line place={place} /> : <ValueView place={place} inline />;
  }
  const open = chosen ?? room >= (tree ? Math.min(snapshot.size(place), page) : 20);
  const words = summary(snapshot, place);
  return (
    <>
      <button
        type="button"
        class="hw-tree-fold"
        tabIndex={0}
        aria-expanded={open}
        aria-label={words}
        onClick={() => setOpen(!open)}
      />
      {open ? (
        <span class="hw-tree-summary">{words}</span>
      ) : (
        <Mark place={place} class="hw-tree-summary">
          {words}
        </Mark>
      )}
      {open && (
        <div class="hw-tree-open">
          {tree ? <Branches place={place} room={chosen ? usualRoom / 6 : room} /> : <ValueView place={place} />}
        </div>
      )}
    </>
  );
}

function Tree({ place, inline }: ViewProps) {
  const { snapshot } = useReader();
  const roving = useRoving<HTMLDivElement>();
  const name = snapshot.constructorName(place);
  if (inline || fitsInline(snapshot, place)) {
    const props = { class: inline ? undefined : 'hw-tree hw-tree-line', ...roving };
    return h(inline ? 'span' : 'div', props, <Line place={place} bare={inline} />);
  }
  return (
    <div class="hw-tree" {...roving}>
      {name && <div class="hw-tree-summary">{name}</div>}
      <Branches place={place} room={usualRoom} />
    </div>
  );
}

/** Any value that no other view claims. */
export const treeView: View<undefined> = {
  matches: () => true,
  fitsInline(snapshot, place, fits) {
    const size = snapshot.size(place);
    if (size > page || (snapshot.kind(place) === 'dictionary' && size > 3)) return false;
    const parts = snapshot.parts(place);
    const isWord = (part: Place) => snapshot.kind(part) !== 'string' || snapshot.string(part).length <= 60;
    if (parts.every((part) => snapshot.isCell(part))) return parts.every(isWord);
    return (
      isShort(snapshot, place) && parts.every((part) => fits(part) && snapshot.constructorName(part) !== 'Paragraph')
    );
  },
  read: () => undefined,
  Draw: Tree,
};
