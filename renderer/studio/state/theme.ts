import { computed, effect, signal } from '@preact/signals';
import { settings } from './settings.ts';

const systemQuery = matchMedia('(prefers-color-scheme: dark)');
const systemDark = signal(systemQuery.matches);
systemQuery.addEventListener('change', ({ matches }) => {
  systemDark.value = matches;
});

const wanted = computed(() => {
  const chosen = settings.value.theme;
  return chosen === 'system' ? (systemDark.value ? 'dark' : 'light') : chosen;
});

const applied = signal(wanted.peek());
effect(() => {
  document.documentElement.dataset.theme = wanted.value;
  applied.value = wanted.value;
});

/** Changes after the page's own colours have, so an effect on it can read the `--hw-` tokens. */
export const theme = computed(() => applied.value);
