import { MousePointerClick, RotateCcw, SlidersHorizontal, X } from 'lucide-preact';
import type { LinkMode } from '../../../common/snapshot/index.ts';
import type { Reading } from '../state/reading.ts';
import { AuthorControls } from './author.tsx';
import { Button, lockedNote, Menu, Segments } from './controls.tsx';
import { Legend } from './legend.tsx';
import { Source } from './source.tsx';

const arrangementNames = { columns: 'Columns', notebook: 'Notebook', comparison: 'Compare' };

const linkNames: Record<LinkMode, string> = {
  both: 'Both ways',
  upstream: 'Upstream',
  downstream: 'Downstream',
  'related-outputs': 'Related outputs',
  'related-inputs': 'Related inputs',
};

const linkMeanings: Record<LinkMode, string> = {
  both: 'Light what a selection came from and what it fed',
  upstream: 'Light what a selection came from',
  downstream: 'Light what a selection fed',
  'related-outputs': 'Also light the outputs that share an input with it',
  'related-inputs': 'Also light the inputs that feed the same output',
};

function Settings({ reading }: { reading: Reading }) {
  const { choices, sources, steps } = reading.session;
  const { arrangement, link, consulted } = choices.now;
  const untouched = choices.changed.value.length === 0 && steps.value === 0;
  return (
    <>
      <Segments
        label="Arrangement"
        names={arrangementNames}
        value={arrangement.value}
        locked={choices.locked('arrangement')}
        onChange={(chosen) => choices.set({ arrangement: chosen })}
      />
      <label title={choices.locked('link') ? lockedNote : linkMeanings[link.value]}>
        Trace
        <select
          aria-label="Trace"
          value={link.value}
          disabled={choices.locked('link')}
          onChange={(event) => choices.set({ link: event.currentTarget.value as LinkMode })}
        >
          {Object.entries(linkNames).map(([mode, name]) => (
            <option key={mode} value={mode}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <label title={choices.locked('consulted') ? lockedNote : 'Also light the cells that were only looked at'}>
        <input
          type="checkbox"
          role="switch"
          checked={consulted.value}
          aria-checked={consulted.value}
          disabled={choices.locked('consulted')}
          onChange={(event) => choices.set({ consulted: event.currentTarget.checked })}
        />
        Consulted cells
      </label>
      {sources.value?.length ? <Source files={sources.value} /> : null}
      <Button
        icon={RotateCcw}
        aria-disabled={untouched}
        title="Go back to the author's settings"
        onClick={() => reading.reset()}
      >
        Reset
      </Button>
    </>
  );
}

export function Bar({ reading }: { reading: Reading }) {
  const author = reading.session.author.value;
  const Tag = reading.session.options.frame === 'page' ? 'header' : 'div';
  return (
    <Tag class="hw-bar" data-author={author && ''}>
      {reading.persistent.value.selection.length > 0 ? (
        <div class="hw-bar-status">
          <Button
            icon={X}
            label="Clear the selection"
            title="Clear the selection (Esc)"
            onClick={() => reading.clear()}
          />
          <Legend reading={reading} />
        </div>
      ) : (
        <p class="hw-bar-status">
          <MousePointerClick size={16} aria-hidden="true" />
          <span>Select any number to see its sources.</span>
        </p>
      )}
      <Menu icon={SlidersHorizontal} name="View" class="hw-settings">
        <Settings reading={reading} />
      </Menu>
      {author && <AuthorControls reading={reading} author={author} />}
    </Tag>
  );
}
