// Which of the two spellings a text is in.
export type Spelling = 'notation' | 'typescript';

/** How a line begins in the one and in the other. */
const SIGNS: Readonly<Record<Spelling, RegExp>> = {
  notation:
    /^(?:(?:public|private|memoised) )*(?:(?:define|program|lemma) [\p{L}_$][^ (]* ?\(|use ?["“'‘]|con [\p{L}_$])/u,
  typescript: /^(?:import[ {*]|export[ {]|(?:async )?function[ *]|interface |(?:const|let|var) )/,
};

export function spellingOfFile(path: string): Spelling {
  return /\.gcl$/i.test(path) ? 'notation' : 'typescript';
}

/**
 * The first declaration that only one spelling has decides, so an error further down does not. A text
 * without one is the notation if it has `:=`.
 */
export function spellingOf(text: string): Spelling {
  const code = text.replace(/\/\/.*|\/\*[^]*?(?:\*\/|$)|\p{Cf}/gu, '').normalize('NFKC');
  for (const line of code.split(/[\r\n]+/)) {
    const start = line.trim().slice(0, 200).replace(/\s+/g, ' ');
    if (SIGNS.notation.test(start)) return 'notation';
    if (SIGNS.typescript.test(start)) return 'typescript';
  }
  return /:=|≔/.test(code) ? 'notation' : 'typescript';
}

/** For a text that is being typed: one that shows no sign of either is taken for the notation. */
export function spellingIn(text: string): Spelling {
  return spellingOf(`${text}\nprogram undecided(`);
}
