export { messageOf } from './files/failures.ts';
export { type StudioHandler, studioHandler } from './handler.ts';
export { Host, type HostOptions } from './host.ts';
export { type Installation, installationAt } from './installation.ts';
export { type Opening, openingOf, openingOfDocuments } from './opening.ts';
export { isForWriting, type PickPrompt, pickWording, type Shell, withExtension } from './shell.ts';
export { findHome, type Home } from './store/home.ts';
export { copySample, listSamples, sampleName } from './store/samples.ts';
export { StoredFile } from './store/stored-file.ts';
