import type { Location, Rule } from '../../../model/index.js';
import { locateLine } from '../../../text/locate.js';
import { quote } from '../../../text/wording.js';
import type { EmbridgeBoard } from '../board.js';
import { customKeys } from '../parse/document-metadata.js';
import { namedFields, standardName } from '../parse/standard-fields.js';
import { isBefore, isDraft, isUnsupported, NEWEST, type Version } from '../parse/version.js';
import { checkWith } from './checks.js';
import { declaring, markerFile } from './examples.js';

/** Builds a check of the declared version. `verdict` completes "Embridge v1.0.0 …". */
function checkVersion(
  applies: (version: Version) => boolean,
  verdict: string,
): Rule<EmbridgeBoard>['check'] {
  return checkWith(function* ({ board }) {
    const { format, version } = board.document;
    if (!format || !version || !applies(version)) return;
    yield { at: format.at, value: version.text, message: `Embridge v${version.text} ${verdict}` };
  });
}

export const unsupportedVersion: Rule<EmbridgeBoard> = {
  id: 'embridge/unsupported-version',
  description: 'The file declares a major version that tasklint does not know.',
  why: 'Its grammar may be another, so nothing in the file is checked.',
  severity: 'error',
  tags: ['compatibility'],
  examples: { wrong: declaring('«Embridge v1.0.0»'), right: markerFile('- [ ] Log in') },
  check: checkVersion(
    isUnsupported,
    `is not supported, so the file was not checked. Declare v${NEWEST}, or update tasklint.`,
  ),
};

export const newerVersion: Rule<EmbridgeBoard> = {
  id: 'embridge/newer-version',
  description: 'The file declares a newer minor version than tasklint knows.',
  why: 'Syntax that the version adds may be reported as a mistake.',
  severity: 'warning',
  tags: ['compatibility'],
  examples: { wrong: declaring('«Embridge v0.9.0»'), right: markerFile('- [ ] Log in') },
  check: checkVersion(
    (version) => !isUnsupported(version) && !isBefore(version, 3, 0),
    `is newer than tasklint knows, so the file was checked as v${NEWEST}. Correct the version, or update tasklint.`,
  ),
};

export const legacyVersion: Rule<EmbridgeBoard> = {
  id: 'embridge/legacy-version',
  description: 'The file declares one of the 0.0 drafts.',
  why: "Today's tools misread a draft's list ids and, up to 0.0.4, its fields and task ids.",
  severity: 'warning',
  tags: ['compatibility'],
  examples: { wrong: declaring('«Embridge v0.0.9»'), right: markerFile('- [ ] Log in') },
  check: checkVersion(
    isDraft,
    `is a draft that tools misread. Put commas between fields and each list's id after its title, then declare "format: Embridge v${NEWEST}".`,
  ),
};

export const invalidFormat: Rule<EmbridgeBoard> = {
  id: 'embridge/invalid-format',
  description: 'The `format:` line names Embridge but no version.',
  why: 'Tools cannot tell which grammar the file follows.',
  severity: 'warning',
  tags: ['project'],
  examples: { wrong: declaring('«Embridge 0.2.2»'), right: declaring('Embridge v0.2.2') },
  check: checkWith(function* ({ board }) {
    const { format, version } = board.document;
    if (!format || version) return;
    const { text, at } = format;
    const [, rest] = /^embridge +(\d+\.\d+\.\d+(?:,.*)?)$/i.exec(text) ?? [];
    const message = `${quote(text)} has no version in the form that tools read. Write it like "Embridge v${NEWEST}".`;
    yield { at, value: text, message, fix: rest ? { at, text: `Embridge v${rest}` } : undefined };
  }),
};

interface Feature {
  readonly name: string;
  /** The minor and patch number of the first version that has it. */
  readonly since: readonly [number, number];
  firstUse(board: EmbridgeBoard): Location | undefined;
}

const FEATURES: readonly Feature[] = [
  {
    name: 'a second metadata line',
    since: [2, 2],
    firstUse: ({ document }) =>
      document.items.find(({ metadata }) => metadata.length > 1)?.metadata[1]?.at,
  },
  {
    name: 'metadata on a list',
    since: [2, 0],
    firstUse: ({ document }) => document.lists.flatMap(({ metadata }) => metadata)[0]?.at,
  },
  {
    name: 'a line with only keys that "fields:" does not announce',
    since: [2, 0],
    firstUse({ document }) {
      const announced = new Set(customKeys(document.metadata).map((key) => key.toLowerCase()));
      const isUnknown = (key: string): boolean =>
        !standardName(key) && !announced.has(key.toLowerCase());
      const lines = document.items.flatMap(({ metadata }) => metadata);
      return lines.find(({ keys }) => keys?.every(isUnknown))?.at;
    },
  },
  {
    name: 'document metadata at the start of the file',
    since: [2, 0],
    firstUse: ({ file, document: { metadata, body, lists } }) =>
      metadata && lists.length > 0 && metadata.line < body.line
        ? locateLine(file, metadata.line)
        : undefined,
  },
  {
    name: 'the field "on"',
    since: [1, 1],
    firstUse: ({ document }) =>
      document.items.flatMap((item) => namedFields(item).get('on') ?? [])[0]?.at,
  },
  {
    name: 'nesting by the width of a numbered marker',
    since: [1, 1],
    firstUse: ({ document }) =>
      document.items.find(
        ({ parent, indent }) =>
          parent && parent.marker.length > 2 && indent === parent.indent + parent.marker.length,
      )?.at,
  },
];

export const versionFeature: Rule<EmbridgeBoard> = {
  id: 'embridge/version-feature',
  description: 'The file uses something that its declared version lacks.',
  why: 'A tool that follows the declared version ignores or misreads it.',
  severity: 'notice',
  tags: ['compatibility'],
  examples: {
    wrong: declaring('Embridge v0.2.1', 'prio: high', '«id: a1»'),
    right: declaring('Embridge v0.2.2', 'prio: high', 'id: a1'),
  },
  check: checkWith(function* ({ board }) {
    const { version } = board.document;
    if (!version || isDraft(version)) return;
    // One edit fixes every use, so only the first is marked.
    for (const feature of FEATURES.filter(({ since }) => isBefore(version, ...since))) {
      const at = feature.firstUse(board);
      const message = `Embridge v${version.text} does not allow ${feature.name}. Declare v${NEWEST}.`;
      if (at) yield { at, value: feature.name, message };
    }
  }),
};
