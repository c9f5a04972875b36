export { type Compiled, check, compile, compileLibraryFunction } from './compile.ts';
export type { CompileOptions } from './modules.ts';
export { nearest } from './nearest.ts';
export { type Parsed, parseModule } from './parse/parse-module.ts';
export { isName, keywords } from './words.ts';
