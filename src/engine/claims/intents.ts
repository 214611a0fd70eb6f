// What a sentence says that it does with each file that it names. Only English is understood well
// enough to find a promise. Any other sentence has the intent `unknown`, unless a word rules one out.
import type { Intent } from '../../model/index.js';
import { fileNamesIn } from './file-names.js';

/** Each verb without a final `e`, so that one ending gives all its forms. */
const VERBS: Readonly<Record<Exclude<Intent, 'unknown'>, string>> = {
  write:
    'add|append|author|build|bump|chang|creat|defin|document|draft|edit|enhanc|expos|extend|fix|implement|introduc|modify|modifi|refactor|register|rewrit|rewrot|scaffold|updat|wir|writ|wrot',
  remove:
    'archiv|consolidat|delet|deprecat|drop|dropp|extract|inlin|merg|migrat|mov|relocat|remov|renam|replac|retir|split',
  mention:
    'analy[sz]|audit|check|compar|confirm|ensur|evaluat|examin|execut|explor|identify|inspect|investigat|keep|kept|leav|lint|locat|look|make sure|measur|preserv|ran|re-?run|re-?read|read|regenerat|research|review|run|scan|search|see|study|test|understand|us|validat|verify|verifi',
};
const VERB_FORMS = Object.entries(VERBS).map(([intent, verbs]) => `(?<${intent}>${verbs})`);
/** A verb that opens a clause. Further in, the same word is often a noun. */
const VERB = new RegExp(
  String.raw`(?:^[^\p{L}]*|[,:—–(] ?\W{0,2}| - |\b(?:and|then) )(?:${VERB_FORMS.join('|')})(?:e|ed)?(?![\p{L}\d_-])`,
  'giu',
);
/** "Contract test for …" has no verb, and is how templates ask for a test to be written. */
const TEST_TO_WRITE = /^\W*(?:[\w-]+ ){1,2}tests?(?::| for\b)/i;
const REMOVES = /→|->|git (?:mv|rm)|削除|移動|删除|移除|删掉|迁移|重命名/;
/** "Run", "check" and "see" in the other languages of the status vocabulary. */
const ONLY_READS =
  /実行|確認|検証|参照|运行|执行|验证|检查|确认|参考|阅读|확인|실행|провер|запус[тк]|prüfe|ausführen|\b(?:revisar|v[eé]rifi(?:car|er)|e[jx]ecutar|exécuter)/i;

/** The words before a file that is a source or a model, and not what is worked on. */
const REFERS =
  /\b(?:against|beside|by|cf|follow(?:s|ing)?|from|like|match(?:es|ing)?|mirror(?:s|ing)?|per|see|than|through|us(?:es|ing)|via|with|(?:\w+ed|as|pattern|those) (?:in|on|at)|(?:similar|according|next|analogous|pointer|link|reference) to)(?: the)?(?: existing)?\W*$/i;
/** Words after which a file's name is only an example, a guess or a condition. */
const UNCERTAIN =
  /(?:\be\.g\.|\b(?:for example|such as|likely|probably|if|not|no|without|or)\b|例如|例えば)[^()（）]*$|\((?:e\.g|likely|or)\b[^)]*$/i;
/** What comes after a file's name and takes back the promise. */
const TAKES_BACK =
  /^\W{0,3}(?:or|if)\b|\b(?:already|passes|(?:as|if|when|where) (?:needed|applicable))\b/i;
/**
 * What may follow a file's name if the file is the object of the verb, and does not just qualify
 * another noun.
 */
const GOES_ON =
  /^(?:\W*$|[^ ]| [^\p{L}@/]| (?:file|script|module|with|for|that|which|to|in|at|under|and|so|by|from|per|\w+ing)\b)/u;
const SAMPLE = /^ (?:snippet|template|example|scaffolding)/;
const SCRIPT = /\.(?:sh|ps1|bat)$/;
const NOT_ENGLISH = /[^\P{L}\p{sc=Latin}]/u;
/** After one of these, the sentence describes what the program does with a file when it runs. */
const SUBORDINATE = /\b(?:that|which|when|where|whether|so|unless|until)\b/i;
/** What stands between a verb and the file that is its object, or the place of its work. */
const OBJECT = /^\W*(?:(?!(?:to|for|of|on)\b)[\w-]+\W+){0,3}$/i;
const PLACE =
  /(?:\b(?:in|to|into|at|under|inside)(?: the| a)?(?: new| existing)?(?: file)?|[:—])\W*$/i;
const IN_BRACKETS = /[(（][^)）]*$/;
/** What stands between two files of one list. */
const SEPARATOR = /^(?:\W|and\b|the\b)*$/;
const SENTENCE_END = /(?<!\be\.g|\bi\.e|\bcf|\bvs)[.;] |[。；]/;
/** The patterns look back from each file, so their cost is bounded by looking only this far. */
const LONGEST_CLAUSE = 300;

/** The names of files in one line of text, each with what the line does to it. */
export function intentsIn(line: string): { name: string; intent: Intent }[] {
  return line.split(SENTENCE_END).flatMap((sentence) => {
    let previous: { end: number; intent: Intent } | undefined;
    return fileNamesIn(sentence).map(({ name, start, end }) => {
      const before = sentence.slice(Math.max(start - LONGEST_CLAUSE, 0), start);
      const listed =
        previous && SEPARATOR.test(sentence.slice(previous.end, start)) ? previous : null;
      const after = sentence.slice(end, end + LONGEST_CLAUSE);
      const lead = before.replace(/`[^`]*`/g, 'code');
      const stated = listed?.intent ?? intentAfter(lead, sentence);
      const isOnlyNamed =
        TAKES_BACK.test(after) ||
        (stated === 'write' && !PLACE.test(lead) && describesKind(name, after)) ||
        // With no known verb, these count as mere mentions: a name without a folder, a script, and
        // the value of a flag.
        (stated === 'unknown' &&
          (!name.includes('/') || SCRIPT.test(name) || /\s--?[\w-]+[ =]$/.test(lead)));
      const intent = isOnlyNamed ? 'mention' : stated;
      previous = { end, intent };
      return { name, intent };
    });
  });
}

/** In "Add a CLAUDE.md snippet", the name only says what kind of thing is made. */
function describesKind(name: string, after: string): boolean {
  return SAMPLE.test(after) || (!name.includes('/') && !GOES_ON.test(after));
}

/** @param before The words of the sentence that lead up to a file's name. */
function intentAfter(before: string, sentence: string): Intent {
  // A name within a longer code span is an argument of a command.
  if (UNCERTAIN.test(before) || before.includes('`')) return 'mention';
  const verb = lastVerb(before);
  if (verb?.intent === 'remove' && /\bfrom\W*$/.test(before)) return 'remove';
  if (REFERS.test(verb?.rest ?? before) || ONLY_READS.test(sentence)) return 'mention';
  if (verb && verb.intent !== 'write') return verb.intent;
  if (REMOVES.test(sentence) && !verb) return 'remove';
  const rest = verb?.rest ?? before;
  if (SUBORDINATE.test(rest) || IN_BRACKETS.test(rest)) return 'mention';
  if (!verb || NOT_ENGLISH.test(rest)) return 'unknown';
  return OBJECT.test(rest) || PLACE.test(rest) ? 'write' : 'mention';
}

/** The verb that governs the end of a text, and the words that follow it. */
function lastVerb(text: string): { intent: Intent; rest: string } | undefined {
  const match = [...text.matchAll(VERB)].at(-1);
  if (!match) return TEST_TO_WRITE.test(text) ? { intent: 'write', rest: text } : undefined;
  const intent = match.groups?.write ? 'write' : match.groups?.remove ? 'remove' : 'mention';
  return { intent, rest: text.slice(match.index + match[0].length) };
}
