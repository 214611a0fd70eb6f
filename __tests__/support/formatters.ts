import { format } from 'prettier/standalone';
import * as markdown from 'prettier/plugins/markdown';
import * as yaml from 'prettier/plugins/yaml';
import { remark } from 'remark';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';

function remarkWith(settings) {
  const processor = remark().use(remarkFrontmatter).use(remarkGfm).data('settings', settings);
  return (text) => String(processor.processSync(text));
}

/** Markdown formatters, each with its default settings. */
export const FORMATTERS = {
  Prettier: (text) => format(text, { parser: 'markdown', plugins: [markdown, yaml] }),
  remark: remarkWith({}),
  // For machines without mdformat, and for the padded tables of its gfm plugin.
  'an imitation of mdformat': remarkWith({
    bullet: '-',
    incrementListMarker: false,
    rule: '_',
    ruleRepetition: 70,
    unsafe: [{ character: ']', inConstruct: 'phrasing' }],
  }),
};
