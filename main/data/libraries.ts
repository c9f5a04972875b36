// `require` is bundled like an import but runs on first use, so a run that reads no such file pays nothing at start-up.
export const papaparse = (): typeof import('papaparse') => require('papaparse');
export const chardet = (): typeof import('chardet') => require('chardet');
export const iconv = (): typeof import('iconv-lite') => require('iconv-lite');
export const saxen = (): typeof import('saxen') => require('saxen');
export const fflate = (): typeof import('fflate') => require('fflate');
