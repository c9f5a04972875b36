import { signal } from '@preact/signals';
import type { Span } from '../../../common/diagnostic.ts';
import { showFile } from './tabs.ts';

/** The latest request to the editor to scroll to a span of the active buffer and select it. */
export const revealRequest = signal<{ span: Span; focus: boolean } | undefined>(undefined);

/** Opens the span's file in a tab and shows the span. `span.file` is a buffer's path. */
export async function reveal(span: Span, { focus = true } = {}): Promise<void> {
  if (await showFile(span.file)) revealRequest.value = { span, focus };
}
