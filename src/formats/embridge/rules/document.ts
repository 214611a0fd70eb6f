import type { Rule } from '../../../model/index.js';
import { misreadRule } from '../../../rules/factories/misread.js';
import { locateLine } from '../../../text/locate.js';
import { listOf, quote } from '../../../text/wording.js';
import type { EmbridgeBoard } from '../board.js';
import { meantMode, selectedMode } from '../parse/document-metadata.js';
import { DECLARATION, isUnsupported, NEWEST } from '../parse/version.js';
import { checkWith } from './checks.js';
import { blankLinesFile, markerFile, plainFile } from './examples.js';

export const misplacedDocumentMetadata: Rule<EmbridgeBoard> = {
  id: 'embridge/misplaced-document-metadata',
  description: 'The comment that declares the format is in mid-file, or is never closed.',
  why: 'Tools read it only at an edge of the file, so the title, list ids and mode are lost.',
  severity: 'warning',
  tags: ['project'],
  examples: {
    wrong: plainFile('- [ ] Log in', `«${DECLARATION}»`, '- [ ] Log out'),
    right: plainFile('- [ ] Log in', '- [ ] Log out', DECLARATION),
  },
  check: checkWith(function* ({ board }) {
    const { misplaced, quotedLines, version } = board.document;
    if (isUnsupported(version)) return;
    for (const { line, closed } of misplaced) {
      if (quotedLines.has(line)) continue;
      const message = closed
        ? 'Document metadata is not read in mid-file. Move this comment below the last task.'
        : 'This document metadata is never closed. End it with "-->" on a line of its own.';
      yield { at: locateLine(board.file, line), message };
    }
  }),
};

export const declarationRemoved: Rule<EmbridgeBoard> = {
  id: 'embridge/declaration-removed',
  description: 'A change removes the comment that declares the file as Embridge.',
  why: 'Once it is merged, tasklint and other tools may no longer recognise the file.',
  severity: 'warning',
  tags: ['project'],
  examples: {
    base: markerFile('- [ ] Log in'),
    wrong: plainFile('«- [x] Log in»'),
    right: markerFile('- [x] Log in'),
  },
  check: checkWith(function* ({ board: { file, document }, change }) {
    if (!change?.base?.document.declared || document.declared || file.unreadable) return;
    const message = `The file no longer declares its format. Restore the comment, or end the file with ${DECLARATION}.`;
    yield { at: locateLine(file, 1), message };
  }),
};

export const invalidSyntaxMode: Rule<EmbridgeBoard> = {
  id: 'embridge/invalid-syntax-mode',
  description: 'The `syntax:` line selects no mode.',
  why: 'Tools fall back to marker mode, in which items without a marker vanish.',
  severity: 'warning',
  tags: ['syntax', 'project'],
  examples: {
    wrong: plainFile('Log in', '', '<!-- syntax: «mode: blank lines» -->'),
    right: blankLinesFile('Log in'),
  },
  check: checkWith(function* ({ board }) {
    const { metadata, version } = board.document;
    const syntax = metadata?.entries.syntax;
    if (!syntax || selectedMode(syntax.text) || isUnsupported(version)) return;
    const { text, at } = syntax;
    const meant = meantMode(text);
    const hint = meant ? `"mode: ${meant}"` : '"mode: marker" or "mode: blank-lines"';
    const fix = meant && { at, text: `mode: ${meant}` };
    yield { at, value: text, message: `${quote(text)} selects no mode. Write ${hint}.`, fix };
  }),
};

export const missingDocumentMetadata: Rule<EmbridgeBoard> = {
  id: 'embridge/missing-document-metadata',
  description: 'The document metadata lacks a `title` or a `format`.',
  why: 'Tools that sync a file need both.',
  severity: 'off',
  tags: ['project'],
  examples: {
    wrong: plainFile('- [ ] Log in', `«${DECLARATION}»`),
    right: plainFile('- [ ] Log in', '<!--', 'title: Shop', `format: Embridge v${NEWEST}`, '-->'),
  },
  check: checkWith(function* ({ board: { file, document } }) {
    const { metadata, misplaced, version } = document;
    const absent = (['title', 'format'] as const).filter((key) => !metadata?.entries[key]?.text);
    if (absent.length === 0 || misplaced.length > 0) return;
    if (file.unreadable || isUnsupported(version)) return;
    const message = `The document metadata has no ${listOf(absent, 'or')}. Give both in one comment at the end of the file.`;
    yield { at: locateLine(file, metadata?.line ?? 1), value: absent, message };
  }),
};

export const toolMisreads = misreadRule({
  id: 'embridge/tool-misreads',
  tool: "Embridge's parser",
  quirks: ['utf-16le', 'utf-16be', 'windows-1252', 'no-break-space'],
  examples: { wrong: markerFile('«-\u00a0[ ] Log in»'), right: markerFile('- [ ] Log in') },
});
