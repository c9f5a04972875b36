export { explain, explainVertex, type Step } from './explain.ts';
export * from './format.ts';
export { type Highlight, type HighlightOptions, highlight, type LinkMode, linkModes, type Role } from './highlight.ts';
export { followPath, pathOf, placeAt } from './paths.ts';
export { valueJson, valueText } from './print.ts';
export { type Intermediate, type Root, Snapshot, type ValueKind } from './snapshot.ts';
export { outputScalars, type Trace, tracer } from './trace.ts';
