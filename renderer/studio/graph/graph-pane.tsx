import './graph.css';
import './lists.css';
import { effect } from '@preact/signals';
import { useLayoutEffect } from 'preact/hooks';
import { GraphFrame } from '../panes/graph-frame.tsx';
import { registerCommands } from '../state/commands.ts';
import { goodRun } from '../state/run.ts';
import { graphCommands } from './commands.ts';
import { Details } from './details.tsx';
import { Footer } from './footer.tsx';
import { followStudio } from './scenes.ts';
import { Stage } from './stage.tsx';
import { current, detailsShown, scene } from './state.ts';
import { Toolbar } from './toolbar.tsx';

function Explorer() {
  const [node, run] = [current.value, scene.value?.run.id];
  const hasDetails = detailsShown.value && run !== undefined;
  return (
    <div class="gx-explorer">
      <div class="gx-body">
        <Stage />
        {hasDetails && node?.vertex !== undefined && (
          <Details key={node.id} run={run} node={node} vertex={node.vertex} />
        )}
      </div>
      <Footer />
    </div>
  );
}

export function GraphPane() {
  useLayoutEffect(followStudio, []);
  useLayoutEffect(() => effect(() => registerCommands(...graphCommands())), []);
  return (
    <GraphFrame tools={goodRun.value && <Toolbar />}>
      {goodRun.value ? <Explorer /> : <p class="wb-note">The graph appears once the document has run.</p>}
    </GraphFrame>
  );
}
