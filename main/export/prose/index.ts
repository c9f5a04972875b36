export { typeset } from './typeset.ts';
export { typesetSnapshot } from './typeset-snapshot.ts';
