import { signal } from '@preact/signals';
import { connect, type Session } from '../../../common/studio/index.ts';

/** The page's one connection to its host. */
export const host = connect();

/** Undefined only while the page starts. */
export const session = signal<Session | undefined>(undefined);

export const connected = signal(true);
