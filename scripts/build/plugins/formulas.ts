import type { SatteriProcessorOptions } from '@astrojs/markdown-satteri';
import { typeset, typesetInSentence } from '../../../src/site/typesetting.ts';

export type MarkdownPlugin = NonNullable<SatteriProcessorOptions['mdastPlugins']>[number];

function formulaNode(tex: string, display: boolean, format: string, punctuation = '') {
  // A wide formula scrolls on a phone, and what scrolls must be reachable by keyboard.
  const html = display
    ? `<div class="jw-formula not-content" tabindex="0" data-pagefind-ignore>${typeset(tex, true)}</div>`
    : `<span class="not-content${punctuation && ' jw-unbroken'}">${typesetInSentence(tex)}${punctuation}</span>`;
  if (format !== 'mdx') return { type: 'html' as const, value: html };
  const attributes = [{ type: 'mdxJsxAttribute' as const, name: 'set:html', value: html }];
  return {
    type: display ? ('mdxJsxFlowElement' as const) : ('mdxJsxTextElement' as const),
    name: 'Fragment',
    attributes,
    children: [],
  };
}

/** Typesets $…$ and $$…$$ in Markdown and MDX. */
export const markdownFormulas: MarkdownPlugin = {
  name: 'jointwise-formulas',
  math: (node, context) => formulaNode(node.value, true, context.sourceFormat),
  inlineMath(node, context) {
    // A line may break after a formula, which would strand the comma that follows it. So the formula takes that along.
    const next = context.parent(node).children[(context.indexOf(node) ?? 0) + 1];
    const punctuation = (next?.type === 'text' && /^[,.;:?!)]+/.exec(next.value)?.[0]) || '';
    if (next?.type === 'text' && punctuation) context.setField(next, 'value', next.value.slice(punctuation.length));
    return formulaNode(node.value, false, context.sourceFormat, punctuation);
  },
};

/** Typesets tex`…` in figures. */
export const figureFormulas = {
  name: 'jointwise-figure-formulas',
  enforce: 'pre' as const,
  transform(code: string, id: string) {
    if (!/\.tsx(\?|$)/.test(id) || !code.includes('tex`')) return undefined;
    const typesetCall = (call: string, tex: string) =>
      tex.includes('${') ? call : `tex.typeset(${JSON.stringify(typeset(tex, false))})`;
    return { code: code.replace(/\btex`([^`]*)`/g, typesetCall), map: null };
  },
};
