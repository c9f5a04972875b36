import type { Signal } from '@preact/signals';

/** Keeps `dark` true to the tokens in theme.css, until `signal` aborts. */
export function followTheme(dark: Signal<boolean>, signal: AbortSignal): void {
  const html = document.documentElement;
  const read = () => {
    dark.value = getComputedStyle(html).colorScheme === 'dark';
  };
  read();
  for (const query of ['(prefers-color-scheme: dark)', 'print']) {
    matchMedia(query).addEventListener('change', read, { signal });
  }
  const observer = new MutationObserver(read);
  observer.observe(html, { attributeFilter: ['data-theme'] });
  signal.addEventListener('abort', () => observer.disconnect());
}
