import { Lock } from 'lucide-preact';
import { useMemo } from 'preact/hooks';
import { type Lockable, lockables } from '../../../common/layout.ts';
import { unmatchedEntries } from '../../../common/layout-entries.ts';
import type { Author } from '../options.ts';
import type { Reading } from '../state/reading.ts';
import { currentLayout, layoutWithLock, withoutEntries } from '../state/saved-layout.ts';
import { Button, Menu } from './controls.tsx';

const lockNames: Record<Lockable, string> = {
  arrangement: 'Lock the arrangement',
  link: 'Lock the link mode',
  consulted: 'Lock the consulted switch',
  pins: 'Lock the pins',
  hidden: 'Lock what is hidden',
  tables: 'Lock the table settings',
};

/** What the studio adds to the page: making the present view the default, and locking parts of it. */
export function AuthorControls({ reading, author }: { reading: Reading; author: Author }) {
  const { choices } = reading.session;
  const { layout } = choices;
  const { layoutProblem } = author;
  const unmatched = useMemo(() => unmatchedEntries(layout, reading.snapshot), [layout, reading]);
  const canSave = !layoutProblem && choices.changed.value.length > 0;
  return (
    <>
      <Button
        disabled={!canSave}
        title={layoutProblem ?? 'Readers will open the document as you see it now'}
        onClick={() => author.saveLayout(currentLayout(reading))}
      >
        Make this the default
      </Button>
      <Menu icon={Lock} name="Locks" class={layoutProblem || unmatched.length > 0 ? 'hw-locks hw-warned' : 'hw-locks'}>
        {layoutProblem ? (
          <p class="hw-note">{layoutProblem}</p>
        ) : (
          <p class="hw-quiet">A lock saves its setting as it is now, and readers cannot change it.</p>
        )}
        {lockables.map((lock) => (
          <label key={lock}>
            <input
              type="checkbox"
              checked={layout.locks?.includes(lock) ?? false}
              disabled={Boolean(layoutProblem)}
              onChange={(event) => author.saveLayout(layoutWithLock(reading, lock, event.currentTarget.checked))}
            />
            {lockNames[lock]}
          </label>
        ))}
        {unmatched.length > 0 && !layoutProblem && (
          <div class="hw-note">
            {unmatched.slice(0, 5).map(({ message }) => (
              <p key={message}>{message}</p>
            ))}
            {unmatched.length > 5 && <p>And {unmatched.length - 5} more.</p>}
            <Button onClick={() => author.saveLayout(withoutEntries(layout, unmatched))}>Remove from the layout</Button>
          </div>
        )}
      </Menu>
    </>
  );
}
