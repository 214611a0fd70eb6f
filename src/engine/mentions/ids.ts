import type { Task } from '../../model/index.js';
import type { ChangeDescription } from '../options.js';

const LONGEST_TEXT = 1000;
const MOST_TEXTS = 250;
const MOST_WORDS_IN_ID = 8;
/** A word of an id. `4.1` is one word, so that `TASK-4.1` does not name `TASK-4`. */
const WORD = /[a-z\d]+(?:(?<=\d)\.\d[a-z\d]*)*/g;
const CLOSING_WORDS =
  /\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?|complete[sd]?|finish(?:e[sd])?|implement(?:s|ed)?):? +((?:[*`[]*[\w.-]{2,80}[*`\]]*(?:, *|,? and | & )){0,20}[*`[]*[\w.-]{2,80})/gi;
/** The words with which GitHub closes an issue of the same repository. */
const CLOSES_ISSUE = /\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):? +#(\d{1,9})\b/gi;
/** `#42` or `GH#42`, but not a pull request, another repository's issue, or one that the task waits for. */
const CITES_ISSUE =
  /(?<!(?:\b(?:pr|pull request|after|by|on|see|from)\W{0,3}|[\w-]\/[\w.-]{1,100}|&))(?:#|\bGH-)(\d{1,9})\b/gi;
const ISSUE_FIELD = /issue|ticket|^(?:ref|gh|github)$/i;
/** `AUTH-7` or `T012`, but not a version. */
const NUMBERED_ID =
  /(?<![a-z\d])(?:[a-z][a-z\d]{0,9}-\d+|[a-z]{1,10}\d{2,})[a-z]?(?![a-z\d]|\.\d+\.\d)/gi;
/** People write "Task 12" for TASK-12, and for the task whose id is 12. */
const TASK_NUMBER = /\b(task) #?(?=\d)/gi;
const NO_ID =
  /^(?:patch|feature|branch|topic|issues?|pr|gh|(?:hot|bug)?fix|release|node|utf|sha|iso|cve|rfc|base|es|v|x)-?\d/i;

/** The ids that the author of a change may mean, before any task list has been read. */
export class Mentions {
  /** Where each run of words that could be an id was found, by its `idKey`. */
  private readonly sources = new Map<string, string>();
  /** The numeric part of each word that looks like an id: 7 for `AUTH-7`. */
  private readonly numbers: ReadonlySet<number>;
  /** The numbers of the issues that merging the change closes. */
  private readonly issues: ReadonlySet<string>;

  constructor({ titles, branch = '', body = '' }: ChangeDescription) {
    const closed = Array.from(
      withoutQuotations(body).replace(TASK_NUMBER, '$1-').matchAll(CLOSING_WORDS),
      ([, ids = '']) => ids,
    );
    // A revert quotes the title of the change that it undoes.
    const own = titles.filter((title) => !title.startsWith('Revert "'));
    const texts = [
      ...own.map((text) => ({ text, source: 'the title of this change' })),
      {
        text: /^(?:revert-|dependabot\/|renovate\/)/.test(branch) ? '' : branch,
        source: "this branch's name",
      },
      ...closed.map((text) => ({ text, source: 'the description of this change' })),
    ]
      .slice(0, MOST_TEXTS)
      .map(({ text, source }) => ({
        text: text.slice(0, LONGEST_TEXT).replace(TASK_NUMBER, '$1-'),
        source,
      }));
    for (const { text, source } of texts) {
      for (const key of runsOfWords(text)) {
        if (!this.sources.has(key)) this.sources.set(key, source);
      }
    }
    const closing = [...own, withoutQuotations(body)].join('\n').matchAll(CLOSES_ISSUE);
    this.issues = new Set(Array.from(closing, ([, number = '']) => number));
    const ids = texts.flatMap(({ text }) => text.match(NUMBERED_ID) ?? []);
    this.numbers = new Set(
      ids.filter((id) => !NO_ID.test(id)).map((id) => Number(/\d+(?=[a-z]?$)/i.exec(id)?.[0])),
    );
  }

  /** Something in the text has the usual shape of an id, or closes an issue. */
  get mayNameTask(): boolean {
    return this.numbers.size + this.issues.size > 0;
  }

  /** The number of an issue that the change closes, and that a task cites in its title or a field. */
  closedIssueIn({ title, fields }: Task): string | undefined {
    if (this.issues.size === 0) return undefined;
    const inFields = [...fields].flatMap(([name, value]) =>
      ISSUE_FIELD.test(name) ? value.replace(/^(?:\S+\/issues\/)?(?=\d+$)/, '#') : [],
    );
    const cited = [title, ...inFields].join('\n').matchAll(CITES_ISSUE);
    return Array.from(cited, ([, number = '']) => number).find((each) => this.issues.has(each));
  }

  /** Whether a file's name starts with just the number of a named id, as `007-log-in.md` for `T-7`. */
  startsWithNumber(fileName: string): boolean {
    return /^\d/.test(fileName) && this.numbers.has(parseInt(fileName, 10));
  }

  /**
   * Where the change names an id, if it does. An id that is a plain word never matches, and a bare
   * number matches only after "task".
   */
  sourceOf(id: string): string | undefined {
    if (/^\d[\d.]*$/.test(id)) return this.sources.get(idKey(`task-${id}`));
    const isTelling = id.length > 2 && /[a-z]/i.test(id) && /[\d-]/.test(id) && !/^\d/.test(id);
    return isTelling ? this.sources.get(idKey(id)) : undefined;
  }

  /** Whether a name of several words, such as a feature's folder, is in the text. */
  includes(name: string): boolean {
    return idKey(name).includes('-') && this.sources.has(idKey(name));
  }

  /** Whether a file's name starts with a named id, as in formats with a file for each task. */
  startsName(fileName: string): boolean {
    const words = idKey(fileName.replace(/\.md$/i, '')).split('-').slice(0, MOST_WORDS_IN_ID);
    return words.some((_, last) => this.sourceOf(words.slice(0, last + 1).join('-')) !== undefined);
  }
}

/** `TASK-007` and `task_7` are one id. */
export function idKey(id: string): string {
  return (id.toLowerCase().match(WORD) ?? []).join('-').replace(/(?<![\d.])0+(?=\d)/g, '');
}

function* runsOfWords(text: string): Iterable<string> {
  for (const part of text.split(/[^\w.-]+/)) {
    const words = idKey(part).split('-');
    for (let first = 0; first < words.length; first++) {
      const run = words.slice(first, first + MOST_WORDS_IN_ID);
      yield* run.map((_, last) => run.slice(0, last + 1).join('-'));
    }
  }
}

/** A template's comments, code and quoted release notes are not the author's words. */
function withoutQuotations(body: string): string {
  return body.replace(
    /<!--[^]*?(?:-->|$)|```[^]*?(?:```|$)|<details>[^]*?(?:<\/details>|$)|(?<=^|\n)>.*/g,
    '',
  );
}
