import type { EditorRequests } from './editor.ts';
import type { RunEvents, RunQueries, RunRequests } from './run.ts';
import type { SettingsRequests } from './settings.ts';
import type { WindowEvents, WindowRequests } from './window.ts';
import type { WorkspaceEvents, WorkspaceRequests } from './workspace.ts';

/** Every request, as `name: (request) => response`. The host does not compile until each has a handler. */
export interface Requests
  extends WorkspaceRequests,
    RunRequests,
    RunQueries,
    EditorRequests,
    SettingsRequests,
    WindowRequests {}

export interface Events extends WorkspaceEvents, RunEvents, WindowEvents {
  /** The stream of events has opened, or, from the client itself, has been lost. Events in a gap are not repeated. */
  connection: { connected: boolean };
}

export type RequestName = keyof Requests;
export type RequestOf<Name extends RequestName> = Parameters<Requests[Name]>[0];
export type ResponseOf<Name extends RequestName> = ReturnType<Requests[Name]>;

export type EventName = keyof Events;
export type StudioEvent = { [Name in EventName]: { name: Name; detail: Events[Name] } }[EventName];

export type FailureCode =
  'missing' | 'exists' | 'outside' | 'read-only' | 'disk-full' | 'refused' | 'stale' | 'disconnected' | 'failed';

/** Why a request failed. The message is fit to show to the author. */
export class StudioFailure extends Error {
  constructor(
    readonly code: FailureCode,
    message: string,
  ) {
    super(message);
  }
}

export type Reply = { value: unknown } | { failure: { code: FailureCode; message: string } };

/** Tells apart the pages that share a host. */
export const pageHeader = 'headwater-page';
