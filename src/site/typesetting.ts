import katex from 'katex';

/** \X{…}, \Y{…}, \Z{…}, \A{…}, \B{…} and \Bad{…} give part of a formula the tone that it has in the figures. */
const TONES = Object.fromEntries(
  ['X', 'Y', 'Z', 'A', 'B', 'Bad'].map((name) => [`\\${name}`, `\\htmlData{tone=${name.toLowerCase()}}{#1}`]),
);

/** Throws on bad TeX, which fails the build. */
export function typeset(tex: string, displayMode: boolean): string {
  return katex.renderToString(tex, {
    displayMode,
    macros: { ...TONES },
    trust: ({ command }) => command === '\\htmlData',
    strict: (code) => (code === 'htmlExtension' ? 'ignore' : 'error'),
  });
}

/** MathML that still means the same when its symbols are simply set in a row. */
const FLAT_TAGS = /^<\/?(mi|mn|mo|mrow|mtext|mstyle|mspace|msub)\b/;

/** A formula within a sentence. Search reads it once, as plain text, or as an ellipsis if that would garble it. */
export function typesetInSentence(tex: string): string {
  const html = typeset(tex, false);
  const [, mathMl = ''] = /<semantics>(.*)<annotation/s.exec(html) ?? [];
  const isFlat = mathMl.match(/<[^>]*>/g)?.every((tag) => FLAT_TAGS.test(tag));
  const plain = isFlat ? mathMl.replace(/<[^>]*>|[\s\u2061]/g, '') : '…';
  return `<span data-pagefind-ignore>${html}</span><span hidden>${plain}</span>`;
}

/** A line of our own text as HTML, with its $formulas$ typeset and its `code` marked. */
export function typesetInline(text: string): string {
  const plain = (part: string) =>
    part
      .replaceAll('&', '&amp;')
      .replaceAll('<', '&lt;')
      .replace(/`(.+?)`/g, '<code>$1</code>');
  return text
    .split('$')
    .map((part, n) => (n % 2 ? typesetInSentence(part) : plain(part)))
    .join('');
}
