import { dataHandlers } from './data.ts';
import { draftHandlers } from './drafts.ts';
import { fileHandlers } from './files.ts';
import { placeHandlers } from './places.ts';
import { queryHandlers } from './queries.ts';
import { runHandlers } from './runs.ts';
import type { Handlers } from './types.ts';
import { windowHandlers } from './window.ts';

export const handlers: Handlers = {
  ...placeHandlers,
  ...fileHandlers,
  ...dataHandlers,
  ...draftHandlers,
  ...queryHandlers,
  ...runHandlers,
  ...windowHandlers,
};
