import { EyeOff, Pin } from 'lucide-preact';
import { useState } from 'preact/hooks';
import type { Reading } from '../state/reading.ts';
import { indexesOf, pageSize, type Run } from '../state/runs.ts';
import { ValueView } from '../views/index.ts';
import { count, docTitle, intermediateName } from '../wording.ts';
import { Button, lockedNote, Pager } from './controls.tsx';

/** The button that hides is about to vanish, so the focus goes to the list that brings things back. */
function hide({ session }: Reading, id: string, name: string, button: HTMLElement): void {
  const home = button.closest('[data-side], .hw-body');
  session.choices.include('hidden', id, true);
  session.announcement.value = `Hid ${name}.`;
  requestAnimationFrame(() => home?.querySelector<HTMLElement>('.hw-hidden summary')?.focus({ preventScroll: true }));
}

function Card({ reading, index, pinned }: { reading: Reading; index: number; pinned: boolean }) {
  const { choices } = reading.session;
  const intermediate = reading.snapshot.intermediate(index);
  const name = intermediateName(intermediate);
  const isSlim =
    reading.snapshot.kind(intermediate.value) === 'matrix' && reading.snapshot.dims(intermediate.value)[1] <= 3;
  const lockedIf = (choice: 'pins' | 'hidden') => choices.locked(choice) && { disabled: true, title: lockedNote };
  return (
    <article class="hw-card" data-slim={isSlim ? '' : undefined} data-intermediate={intermediate.id} aria-label={name}>
      <div class="hw-card-tools">
        <Button
          icon={Pin}
          label={`Pin ${name}`}
          aria-pressed={pinned}
          onClick={() => choices.include('pins', intermediate.id, !pinned)}
          {...lockedIf('pins')}
        />
        <Button
          icon={EyeOff}
          label={`Hide ${name}`}
          onClick={(event) => hide(reading, intermediate.id, name, event.currentTarget)}
          {...lockedIf('hidden')}
        />
      </div>
      <div class="hw-card-doc">
        <ValueView place={intermediate.paragraph} />
      </div>
      <div class="hw-card-value">
        <ValueView place={intermediate.value} />
      </div>
    </article>
  );
}

/** The cards of one run under its `@doc`'s name. Pinned cards are on every page. */
export function Cards({ reading, run }: { reading: Reading; run: Run }) {
  const { snapshot, session } = reading;
  const [wanted, setPage] = useState<number>();
  const doc = snapshot.data.docs[run.doc];
  const title = docTitle(doc);
  const { members } = run;
  const pins = new Set(indexesOf(snapshot, session.choices.now.pins.value));

  // Until the reader turns a page, a run opens where the selection is.
  const last = reading.persistent.value.selection.at(-1);
  const root = last === undefined ? undefined : snapshot.root(last);
  const selected = root?.kind === 'intermediate' || root?.kind === 'paragraph' ? members.indexOf(root.index) : 0;
  const pages = run.paged ? Math.ceil(members.length / pageSize) : 1;
  const page = Math.min(wanted ?? Math.floor(Math.max(0, selected) / pageSize), pages - 1);
  const [start, end] = run.paged
    ? [page * pageSize, Math.min((page + 1) * pageSize, members.length)]
    : [0, members.length];
  const shown = members.filter((index, at) => (at >= start && at < end) || pins.has(index));

  return (
    <div class="hw-run">
      <div class="hw-run-head">
        <h3>{title}</h3>
        {pages > 1 && (
          <Pager subject={`page of ${title}`} page={page} pages={pages} onChange={setPage}>
            {(start + 1).toLocaleString('en')}–{end.toLocaleString('en')} of {members.length.toLocaleString('en')}
          </Pager>
        )}
        {snapshot.intermediateWithId(`${doc.key}#1`) && !session.choices.locked('hidden') && (
          <Button
            class="hw-plain"
            label={`Hide all from ${title}`}
            onClick={(event) => hide(reading, doc.key, `all from ${title}`, event.currentTarget)}
          >
            Hide all
          </Button>
        )}
      </div>
      <div class="hw-cards">
        {shown.map((index) => (
          <Card key={snapshot.intermediate(index).id} reading={reading} index={index} pinned={pins.has(index)} />
        ))}
      </div>
    </div>
  );
}

/** The list that brings hidden intermediates back. */
export function HiddenList({ reading: { snapshot, session } }: { reading: Reading }) {
  const { choices } = session;
  const entries = choices.now.hidden.value.flatMap((id) => {
    const [one, doc] = [snapshot.intermediateWithId(id), snapshot.data.docs.find(({ key }) => key === id)];
    const name = one ? intermediateName(one) : doc && `all from ${docTitle(doc)}`;
    return name ? { id, name } : [];
  });
  if (entries.length === 0 || choices.locked('hidden')) return null;
  const show = (id: string, name: string, button: HTMLElement) => {
    const home =
      entries.length > 1
        ? button.closest('details')?.querySelector('summary')
        : button.closest<HTMLElement>('[tabindex]');
    home?.focus({ preventScroll: true });
    choices.include('hidden', id, false);
    session.announcement.value = `Brought back ${name}.`;
  };
  return (
    <details class="hw-hidden">
      <summary>{count(entries.length, 'hidden item')}</summary>
      <ul>
        {entries.map(({ id, name }) => (
          <li key={id}>
            {name}
            <Button class="hw-plain" label={`Show ${name}`} onClick={(event) => show(id, name, event.currentTarget)}>
              Show
            </Button>
          </li>
        ))}
      </ul>
    </details>
  );
}
