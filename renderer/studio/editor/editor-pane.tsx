import { useLayoutEffect, useRef } from 'preact/hooks';
import { registerEditorCommands } from './commands.ts';
import { registerLanguage } from './language.ts';
import { followFindings, followStrayFaults, registerQuickFixes } from './markers.ts';
import { followBuffers } from './models.ts';
import { closeParagraphs } from './paragraph-quotes.ts';
import { registerProviders } from './providers/index.ts';
import { followSelection, markContributed, markTraced } from './run/marks.ts';
import { followTheme } from './theme.ts';
import { createView, followActiveBuffer, followReveals } from './view.ts';
import './editor.css';

registerLanguage();
registerQuickFixes();
registerProviders();

export function EditorPane() {
  const container = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (!container.current) return;
    const stops = [followTheme(), followBuffers(), followFindings(), followStrayFaults()];
    stops.push(followSelection(), markContributed(), markTraced());
    const view = createView(container.current);
    stops.push(followActiveBuffer(view), followReveals(view), registerEditorCommands(view), closeParagraphs(view));
    return () => {
      for (const stop of stops) stop();
      view.dispose();
    };
  }, []);

  return (
    <div class="editor-pane">
      <div class="editor-text" ref={container} />
    </div>
  );
}
