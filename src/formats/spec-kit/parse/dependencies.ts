import { LIMITS, LimitError, partitionPoint, type Link, type Value } from '../../../model/index.js';
import { ItemText, type BoxItem } from '../../../readers/boxes/index.js';
import { endsOf, ID, keyOf, numberOf, RANGE_JOINER } from './ids.js';

/** It must not follow another id: "T012 depends on T005" says nothing of this task. */
const KEYWORD = new RegExp(
  String.raw`\b(?<!\bT-?\d{1,9}\s)(?:depends\son|(after))[*_:\s]{1,8}`,
  'gi',
);
const TARGET = new RegExp(String.raw`[*\`]{0,2}(${ID})(?:${RANGE_JOINER}(${ID}))?[*\`]{0,2}`, 'dy');
/** What leads from one id to the next, past any note in parentheses. */
const SEPARATOR = /(?:\s?\([^()]{0,200}\))?(?:,?\s(?:and|&|\+)\s|\s?[,+/]\s?)/y;
const OPENS_CLAUSE = /(?:^|[\n(,;.:—–-])[\s*_]*$/;

interface Numbered {
  readonly key: string;
  readonly number: number;
  readonly id: Value;
}

/** Reads what each task of one list says that it depends on. */
export class DependencyReader {
  /** By number. */
  private readonly tasks: readonly Numbered[];
  private readonly byKey: ReadonlyMap<string, Numbered>;
  /** How many dependencies the ranges have stood for so far. */
  private implied = 0;

  constructor(ids: readonly Value[]) {
    this.tasks = ids
      .map((id) => ({ id, key: keyOf(id.text), number: numberOf(keyOf(id.text)) }))
      .sort((a, b) => a.number - b.number);
    this.byKey = new Map(this.tasks.map((task) => [task.key, task]));
  }

  read(item: BoxItem, ownKey: string | null): Link[] {
    const source = new ItemText(item);
    const links = [...source.text.matchAll(KEYWORD)].flatMap((keyword) => {
      const targets = this.targetsAt(source, keyword.index + keyword[0].length, ownKey);
      const before = source.text.slice(Math.max(keyword.index - 8, 0), keyword.index);
      if (keyword[1] === undefined || OPENS_CLAUSE.test(before)) return targets;
      // "It passes after T020" speaks of later work, and does not wait for it.
      return targets.filter(({ key }) => (this.byKey.get(key)?.id.at.line ?? 0) < item.line);
    });
    return [...new Map(links.map((link) => [link.key, link])).values()];
  }

  private targetsAt(source: ItemText, start: number, ownKey: string | null): Link[] {
    const links: Link[] = [];
    let offset = start;
    for (;;) {
      const target = matchAt(TARGET, source.text, offset);
      if (!target) return links;
      const [first, last] = [1, 2].flatMap((group) => {
        const index = target.indices?.[group]?.[0];
        return index === undefined ? [] : this.linkTo(source.valueAt(index, target[group] ?? ''));
      });
      if (first) links.push(first);
      if (first && last) {
        for (const link of this.between(first, last)) if (link.key !== ownKey) links.push(link);
        links.push(last);
      }
      offset += target[0].length;
      const separator = matchAt(SEPARATOR, source.text, offset);
      if (!separator) return links;
      offset += separator[0].length;
    }
  }

  /** An id that was merged into a range leads to the task that has the range. */
  private linkTo(mention: Value): Link {
    const key = keyOf(mention.text);
    const number = numberOf(key);
    const below = this.tasks[partitionPoint(this.tasks, (task) => task.number <= number) - 1];
    const [, last] = endsOf(below?.key ?? '');
    const isMerged = below && last && number <= numberOf(last) && !this.byKey.has(key);
    return { ...mention, key: isMerged ? below.key : key };
  }

  /** The tasks inside a range. Its numbers may have gaps, so only its ends must exist. */
  private between(first: Link, last: Link): Link[] {
    const [low, high] = [numberOf(keyOf(first.text)), numberOf(keyOf(last.text))];
    const inside = this.tasks.slice(
      partitionPoint(this.tasks, ({ number }) => number <= low),
      partitionPoint(this.tasks, ({ number }) => number < high),
    );
    if ((this.implied += inside.length) > LIMITS.dependenciesPerFile) {
      const reason = `it passes the limit of ${LIMITS.dependenciesPerFile} dependencies a file. Split it.`;
      throw new LimitError(first.at.path, first.at.line, reason);
    }
    return inside.map(({ id, key }) => ({ text: id.text, at: first.at, key }));
  }
}

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}
