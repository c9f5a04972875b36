import { Search as SearchIcon } from 'lucide-preact';
import { useState } from 'preact/hooks';
import type { GraphNode } from '../../../common/studio/graph.ts';
import { indexAfterKey } from '../controls/arrow-keys.ts';
import { host } from '../state/host.ts';
import { reportFailure } from '../state/notices.ts';
import { goTo } from './actions.ts';
import { useAnswer } from './answers.ts';
import { focusStage } from './focus.ts';
import { scene } from './state.ts';
import { VertexLine } from './vertex-line.tsx';
import { vertices } from './wording.ts';

export function Search() {
  const [text, setText] = useState('');
  const [isOpen, setOpen] = useState(false);
  const [active, setActive] = useState(0);
  const shown = scene.value;
  const isAsking = isOpen && text.trim() !== '';
  const found = useAnswer(`${shown?.run.id} ${isAsking} ${text}`, () =>
    shown && isAsking ? host.request('graph/search', { run: shown.run.id, view: shown.view, text }) : undefined,
  );
  const results = found?.first ?? [];

  function pick(node: GraphNode): void {
    focusStage();
    void reportFailure(() => goTo(node));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const next = event.key.startsWith('Arrow') ? indexAfterKey(event.key, active, results.length, 'column') : undefined;
    if (event.key === 'Escape') focusStage();
    else if (event.key === 'Enter' && results[active]) pick(results[active]);
    else if (next !== undefined && results.length > 0) {
      setActive(next);
      document.getElementById(`gx-found-${next}`)?.scrollIntoView({ block: 'nearest' });
    } else return;
    event.preventDefault();
  }

  const more = found && found.count > results.length ? `The first ${results.length} of ${vertices(found.count)}` : '';
  const note = !found ? 'Searching…' : found.count === 0 ? 'No value, operation, source or path matches.' : more;
  return (
    <div class="gx-search">
      <SearchIcon size={13} aria-hidden="true" />
      <input
        class="wb-input"
        role="combobox"
        aria-label="Search the graph"
        aria-expanded={results.length > 0}
        aria-controls="gx-found"
        aria-activedescendant={results[active] && `gx-found-${active}`}
        placeholder="Search"
        spellcheck={false}
        autocomplete="off"
        value={text}
        onInput={({ currentTarget }) => {
          setText(currentTarget.value);
          setActive(0);
        }}
        onFocus={({ currentTarget }) => {
          currentTarget.select();
          setOpen(true);
        }}
        onBlur={() => setOpen(false)}
        onKeyDown={onKeyDown}
      />
      {/* biome-ignore lint/a11y/noStaticElementInteractions: a press must leave the focus in the field */}
      <div class="gx-found" hidden={!isAsking} onMouseDown={(event) => event.preventDefault()}>
        <div id="gx-found" role="listbox" aria-label="Vertices found" tabIndex={-1} hidden={results.length === 0}>
          {results.map((node, index) => (
            // biome-ignore lint/a11y: the field keeps the focus and takes the keys
            <div
              key={node.id}
              id={`gx-found-${index}`}
              class="gx-line"
              role="option"
              aria-selected={index === active}
              onPointerMove={() => setActive(index)}
              onClick={() => pick(node)}
            >
              <VertexLine node={node} />
            </div>
          ))}
        </div>
        <p role="status">{note}</p>
      </div>
    </div>
  );
}
