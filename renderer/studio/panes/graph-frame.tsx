import { Maximize2, Minimize2, X } from 'lucide-preact';
import type { ComponentChildren } from 'preact';
import { Button, CommandButton } from '../controls/button.tsx';
import { graphEnlarged, narrow } from '../state/panes.ts';
import { Pane } from './pane.tsx';

function toggleSize(): void {
  graphEnlarged.value = !graphEnlarged.value;
}

export function GraphFrame({ tools, children }: { tools?: ComponentChildren; children?: ComponentChildren }) {
  const enlarged = graphEnlarged.value;
  const bar = (
    <>
      <h2>Graph</h2>
      {tools}
      {!narrow.value && (
        <Button
          icon={enlarged ? Minimize2 : Maximize2}
          label={enlarged ? 'Show the document too' : 'Enlarge the graph'}
          run={toggleSize}
        />
      )}
      <CommandButton id="view.graph" icon={X} label="Hide the graph" />
    </>
  );
  return (
    <Pane name="graph" label="Graph" bar={bar}>
      <div class="wb-fill">{children}</div>
    </Pane>
  );
}
