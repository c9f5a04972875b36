import { batch, signal } from '@preact/signals';
import { changeSettings, settings } from './settings.ts';

/** `preview` and `welcome` take the place of the panes, which keep their state. */
export const mode = signal<'editing' | 'preview' | 'welcome'>('editing');

const narrowQuery = matchMedia('(max-width: 760px)');

/** A narrow window shows one pane at a time: the `front` one. */
export const narrow = signal(narrowQuery.matches);
narrowQuery.addEventListener('change', ({ matches }) => {
  narrow.value = matches;
});

export type OptionalPane = 'files' | 'graph' | 'problems';
export type Pane = OptionalPane | 'editor' | 'document';

export const front = signal<Pane>('editor');

/** The graph has the document's room too. */
export const graphEnlarged = signal(false);

/** The editor and the problems have given up their room. */
export const editorHidden = signal(false);

/** The folder was opened for its own sake, and not for one file in it. */
export const browsing = signal(false);

/** Until the author says otherwise, the files show only for browsing, or where the other panes can spare the room. */
const roomForFiles = innerWidth >= 1500;

export function isShown(pane: Pane): boolean {
  if (narrow.value) return front.value === pane;
  if (editorHidden.value && (pane === 'editor' || pane === 'problems')) return false;
  if (pane === 'editor') return true;
  if (pane === 'document') return !(graphEnlarged.value && isShown('graph'));
  return Boolean(settings.value.panes[pane] ?? (pane === 'files' && (roomForFiles || browsing.value)));
}

export function showPane(pane: Pane): void {
  batch(() => {
    if (pane !== 'files' || narrow.peek() || mode.peek() === 'preview') mode.value = 'editing';
    front.value = pane;
    if (pane === 'editor' || pane === 'problems') editorHidden.value = false;
    if (pane === 'document') graphEnlarged.value = false;
    else if (!isShown(pane)) void changeSettings({ panes: { [pane]: true } });
  });
}

export function togglePane(pane: OptionalPane): void {
  const isCovered = mode.peek() === 'preview' || (mode.peek() === 'welcome' && pane !== 'files');
  if (!isShown(pane) || isCovered) showPane(pane);
  else if (narrow.peek()) front.value = 'editor';
  else void changeSettings({ panes: { [pane]: false } });
}

export function focusNextPane(step: 1 | -1): void {
  const panes = [...document.querySelectorAll<HTMLElement>('[data-pane]')].filter((pane) => pane.checkVisibility());
  const next = panes.at((panes.findIndex((pane) => pane.contains(document.activeElement)) + step) % panes.length);
  const entry = next?.querySelector<HTMLElement>('.native-edit-context, .inputarea, [role=treeitem][tabindex="0"]');
  (entry?.checkVisibility() ? entry : next)?.focus();
}
