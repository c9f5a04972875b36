import { signal } from '@preact/signals';
import { type ComponentChildren, Fragment, type VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import './dialogs.css';

const open = signal<readonly { key: number; content: VNode }[]>([]);
let opened = 0;

export const isDialogOpen = (): boolean => open.value.length > 0;

/** Shows a dialog above any other. It resolves to undefined if the author cancels. */
export function openDialog<Result = undefined>(
  draw: (close: (result?: Result) => void) => VNode,
): Promise<Result | undefined> {
  return new Promise((resolve) => {
    const key = ++opened;
    const content = draw((result) => {
      open.value = open.peek().filter((dialog) => dialog.key !== key);
      // Later than the render that removes it, which gives the focus back.
      setTimeout(resolve, 0, result);
    });
    open.value = [...open.peek(), { key, content }];
  });
}

export const Dialogs = () => open.value.map(({ key, content }) => <Fragment key={key}>{content}</Fragment>);

interface ModalProps {
  title: string;
  /** All but `wide` draw their own contents, and `title` only names them. */
  kind?: 'wide' | 'bare' | 'palette' | 'menu';
  cancel: () => void;
  submit?: () => void;
  footer?: ComponentChildren;
  children: ComponentChildren;
}

export function Modal({ title, kind, cancel, submit, footer, children }: ModalProps) {
  const element = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('[data-first-focus]')?.focus();
    return () => dialog?.close();
  }, []);
  const passing = kind === 'palette' || kind === 'menu';
  const plain = passing || kind === 'bare';
  return (
    <dialog
      ref={element}
      class="wb-dialog"
      data-kind={kind}
      aria-label={plain ? title : undefined}
      aria-labelledby={plain ? undefined : titleId}
      // `close` comes a frame after Escape, and a shortcut pressed meanwhile would be ignored.
      onCancel={cancel}
      onClose={cancel}
      onPointerDown={(event) => passing && event.target === element.current && cancel()}
    >
      {plain ? (
        children
      ) : (
        <form
          onSubmit={(event) => {
            event.preventDefault();
            submit?.();
          }}
        >
          <h2 id={titleId}>{title}</h2>
          <div class="wb-dialog-body">{children}</div>
          <div class="wb-dialog-footer">{footer}</div>
        </form>
      )}
    </dialog>
  );
}
