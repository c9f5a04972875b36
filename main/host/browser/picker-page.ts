import { homedir } from 'node:os';
import { basename, dirname, extname, join } from 'node:path';
import { html, raw } from 'hono/html';
import { fileFailure } from '../files/failures.ts';
import { type Child, childrenOf } from '../files/tree.ts';
import { isForWriting, type PickPrompt, pickWording } from '../shell.ts';
import type { PickerView } from './picker-choice.ts';

/** Keys in a frame do not reach the page around it, so the picker answers Escape and the arrows itself. */
export const pickerScript = `
const field = document.getElementById('name');
field?.focus();
field?.setSelectionRange(0, field.value.replace(/\\.\\w+$/, '').length);
document.getElementById('keep')?.focus();
addEventListener('keydown', (event) => {
  if (event.key === 'Escape') document.getElementById('cancel').click();
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const entries = [...document.querySelectorAll('.entry')];
  if (!step) return;
  event.preventDefault();
  (entries[entries.indexOf(document.activeElement) + step] ?? field)?.focus();
});
addEventListener('click', ({ target }) => {
  if (field && target.href) target.search += '&name=' + encodeURIComponent(field.dataset.keep ? field.value : '');
});`;

const mostShown = 2000;

const linkTo = (folder: string) => `?folder=${encodeURIComponent(folder)}`;

const foldersDownTo = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [...foldersDownTo(dirname(folder)), folder];

function listing({ purpose }: PickPrompt, folder: string) {
  const { files } = pickWording[purpose];
  let children: Child[];
  try {
    children = childrenOf(folder).filter(
      ({ name, isFolder }) => isFolder || files?.extensions.includes(extname(name).slice(1).toLowerCase()),
    );
  } catch (error) {
    return html`<p class="empty">${fileFailure(error, folder, 'read').message}</p>`;
  }
  if (children.length === 0)
    return html`<p class="empty">No ${files ? `${files.name.replace(/^[DW]/, (first) => first.toLowerCase())} or ` : ''}folders here.</p>`;
  const entry = ({ name, isFolder }: Child) =>
    isFolder
      ? html`<li><a class="entry folder" href="${linkTo(join(folder, name))}">${name}</a></li>`
      : html`<li><button class="entry" form="entries" name="entry" value="${name}">${name}</button></li>`;
  const more = children.length > mostShown && html`<p class="empty">There are more. Type a name to choose one.</p>`;
  return html`<ul>${children.slice(0, mostShown).map(entry)}</ul>${more}`;
}

function controls({ purpose }: PickPrompt, { name, problem, replacing, folder }: PickerView) {
  if (replacing) {
    return html`<input type="hidden" name="name" value="${name}">
      <p role="alert" class="question"><b>${name}</b> already exists. Replace it?</p>
      <a id="keep" class="button" href="${linkTo(folder)}&name=${encodeURIComponent(name)}">Choose another name</a>
      <button class="button main" name="replace" value="${replacing}">Replace</button>`;
  }
  const hint = purpose === 'open-folder' ? 'This folder, or type a path' : 'A name, or a whole path';
  return html`${problem && html`<p role="alert" class="problem">${problem}</p>`}
    <label for="name">Name</label>
    <input id="name" name="name" value="${name}" placeholder="${hint}" autocomplete="off" spellcheck="false" data-keep="${isForWriting(purpose) ? 'yes' : ''}">
    <button class="button main">${pickWording[purpose].action}</button>`;
}

export function pickerHtml(prompt: PickPrompt, view: PickerView, style: string) {
  const { title } = pickWording[prompt.purpose];
  const here = html`<input type="hidden" name="folder" value="${view.folder}">`;
  return html`<!doctype html>
<html lang="en" data-theme="${prompt.theme}">
<head><meta charset="utf-8"><title>${title}</title><style>${raw(style)}</style></head>
<body>
  <header>
    <h1>${title}</h1>
    <a href="${linkTo(homedir())}">Home</a>
    <nav aria-label="Folders">${foldersDownTo(view.folder).map((folder) => html`<a href="${linkTo(folder)}">${basename(folder) || folder}</a>`)}</nav>
  </header>
  <main>${listing(prompt, view.folder)}<form id="entries" method="post">${here}</form></main>
  <footer>
    <form method="post">${here}${controls(prompt, view)}<button id="cancel" class="button" name="cancel">Cancel</button></form>
  </footer>
  <script>${raw(pickerScript)}</script>
</body>
</html>`;
}
