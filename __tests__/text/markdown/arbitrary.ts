import fc from 'fast-check';

const prefix = fc.constantFrom(
  ...['- ', '- ', '* ', '+ ', '-', '-   ', '-\t', '1. ', '2. ', '10) ', '01. ', '> ', '>', '>\t'],
  ...[' ', '  ', '  ', '   ', '    ', '\t', '[^1]: ', '[^note]:'],
);
const phrase = fc.constantFrom(
  ...[
    '',
    '',
    '',
    ' ',
    'text',
    'two words',
    'é漢😀',
    '7',
    'x]',
    '[ ] ',
    '[x] ',
    '[X]',
    '[ ]',
    '[]',
    '[a]',
  ],
  ...[
    '# ',
    '## Title',
    ' ##',
    '#######',
    '---',
    '===',
    '***',
    '-',
    '- - -',
    ':-:',
    '\\',
    '\\|',
    '\\`',
  ],
  ...['|', ' | ', '| a | b |', '|---|---|', 'a | b', '-|-', '|-', '| c |'],
  ...['| - | |', '| |', '| :- | --: |', '|:-:|', '| | a |'],
  ...['```', '```js', '````', '~~~', '`', '``', '`code`', '>', '<', '"'],
  ...[
    '<!--',
    '-->',
    '<!-- note -->',
    '<details>',
    '</details>',
    '<b>',
    '<a b="',
    '<a b="c">',
    '<h2>',
    "'",
    '=',
    '  |  ',
    '12',
    '<pre>',
    '</pre>',
  ],
  // The space keeps `]]]>` away, at which micromark wrongly leaves a CDATA block open.
  ...['<?', '?>', '<!X', '<![CDATA[', ' ]]>', '<http://a`b>'],
  ...['[a]: /b', '[a]: <b c> "`d"', '[a]:', '___', '*', '1.5', "<a b='>'>", '</a>', '<br/>'],
);
const line = fc
  .tuple(fc.array(prefix, { maxLength: 3 }), fc.array(phrase, { maxLength: 3 }))
  .map((parts) => parts.flat().join(''));
const table = fc
  .tuple(fc.constantFrom('', '', '  ', '> '), fc.array(phrase, { maxLength: 3 }))
  .map(([indent, rows]) =>
    ['| a | b |', '|---|:-:|', ...rows].map((row) => indent + row).join('\n'),
  );

/** Lines made of the marks that Markdown's blocks turn on. The first keeps front matter away. */
export const markdown = fc
  .array(fc.oneof({ arbitrary: line, weight: 8 }, table, fc.constant('')), {
    maxLength: 16,
    size: 'max',
  })
  .map((lines) => `\n${lines.join('\n')}\n`);
