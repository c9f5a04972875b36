import { useSignal } from '@preact/signals';
import { Table2 } from 'lucide-preact';
import { useEffect } from 'preact/hooks';
import { baseName } from '../../../common/file-path.ts';
import { addDropped, loadTarget } from './adding.ts';

/** Takes files dropped anywhere in the window, before the editor or the browser can. */
export function DropZone() {
  const depth = useSignal(0);
  useEffect(() => {
    const removed = new AbortController();
    const listen = (type: 'dragenter' | 'dragover' | 'dragleave' | 'drop', handle: (files: FileList) => void) =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          event.stopPropagation();
          event.dataTransfer.dropEffect = 'copy';
          handle(event.dataTransfer.files);
        },
        { capture: true, signal: removed.signal },
      );
    listen('dragenter', () => depth.value++);
    listen('dragover', () => undefined);
    listen('dragleave', () => {
      depth.value = Math.max(0, depth.value - 1);
    });
    listen('drop', (files) => {
      depth.value = 0;
      void addDropped([...files]);
    });
    return () => removed.abort();
  }, []);
  if (depth.value === 0) return null;
  const target = loadTarget();
  return (
    <div class="wb-drop">
      <p>
        <Table2 size={28} />
        {target
          ? `Drop a data file to load it in ${baseName(target.path)}`
          : 'Drop a data file to start a document from it'}
      </p>
    </div>
  );
}
