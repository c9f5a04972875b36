export { connect, type StudioClient } from './client.ts';
export * from './messages.ts';
export type * from './run.ts';
export type * from './settings.ts';
export type * from './window.ts';
export type * from './workspace.ts';
