import { Code, X } from 'lucide-preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { SourceFile } from '../options.ts';
import { Button } from './controls.tsx';

function Listing({ file, text }: SourceFile) {
  const lines = text.trimEnd().split(/\r\n?|\n/);
  return (
    <figure>
      <figcaption>{file}</figcaption>
      <pre class="hw-listing">
        {lines.map((line, at) => (
          <span key={at}>{`${line}\n`}</span>
        ))}
      </pre>
    </figure>
  );
}

/** The button that shows the program behind the page. */
export function Source({ files }: { files: readonly SourceFile[] }) {
  const [open, setOpen] = useState(false);
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), [open]);
  return (
    <>
      <Button icon={Code} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Source
      </Button>
      {open && (
        <dialog class="hw-source" ref={dialog} aria-label="Source" closedby="any" onClose={() => setOpen(false)}>
          <div class="hw-pane-head">
            <h2>The program that made this page</h2>
            <Button icon={X} label="Close" onClick={() => dialog.current?.close()} />
          </div>
          {files.map((source) => (
            <Listing key={source.file} {...source} />
          ))}
        </dialog>
      )}
    </>
  );
}
