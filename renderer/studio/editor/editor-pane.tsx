import { useLayoutEffect, useRef } from 'preact/hooks';
import { registerEditorCommands } from './commands.ts';
import { registerLanguage } from './language.ts';
import { followFindings, registerQuickFixes } from './markers.ts';
import { followBuffers } from './models.ts';
import { followTheme } from './theme.ts';
import { createView, followActiveBuffer, followReveals } from './view.ts';
import './editor.css';

registerLanguage();
registerQuickFixes();

export function EditorPane() {
  const container = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (!container.current) return;
    const stops = [followTheme(), followBuffers(), followFindings()];
    const view = createView(container.current);
    stops.push(followActiveBuffer(view), followReveals(view), registerEditorCommands(view));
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
