/**
 * Languages whose code pages read as plausible Western letters, so that statistics cannot tell them on a short text.
 * `signs` are letters that come together in that language, and whose Western twins do in none.
 */
const alphabets = [
  { encoding: 'windows-1250', letters: 'áčďéěíňóřšťúůýž', signs: [/ř/, /[čěů]/] },
  { encoding: 'windows-1250', letters: 'ąćęłńóśźż', signs: [/ł/, /[ąćęńśźż]/] },
  { encoding: 'windows-1250', letters: 'áéíóöőúüű', signs: [/ő/, /[öüű]/] },
  { encoding: 'windows-1250', letters: 'čćđšž', signs: [/č/, /[ćđšž]/] },
  { encoding: 'windows-1254', letters: 'âçğıîöşûü', signs: [/ı/, /[ğş]/] },
];

/** The code page under which the text keeps to one of these alphabets. */
export function codePageByAlphabet(decode: (encoding: string) => string): string | undefined {
  return alphabets.find(({ encoding, letters, signs }) => {
    const text = decode(encoding).toLowerCase();
    const foreign = new RegExp(`(?![a-zµ${letters}])\\p{L}`, 'u');
    return !foreign.test(text) && signs.every((sign) => sign.test(text));
  })?.encoding;
}
