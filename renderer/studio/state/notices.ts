import { signal } from '@preact/signals';

export interface Action {
  label: string;
  run: () => unknown;
}

export interface Notice {
  kind: 'done' | 'info' | 'error';
  text: string;
  /** A quieter second line, such as a file's whole path. */
  detail?: string;
  actions?: Action[];
}

export const notices = signal<readonly Notice[]>([]);

const readingTime = 6000;

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}

/** Shows a message in the corner. An error stays until it is dismissed. */
export function notify(notice: Notice): void {
  notices.value = [...notices.peek().filter(({ text }) => text !== notice.text), notice].slice(-4);
  if (notice.kind !== 'error') setTimeout(() => dismiss(notice), notice.actions ? 2 * readingTime : readingTime);
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const notifyError = (error: unknown): void => notify({ kind: 'error', text: messageOf(error) });

/** Does what the author asked for, and says why if it fails. */
export async function reportFailure(work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    notifyError(error);
  }
}
