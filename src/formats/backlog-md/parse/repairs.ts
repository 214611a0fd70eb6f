import type { ParserProblem, TextFile } from '../../../model/index.js';
import { lineOf, locateLine, valueAt } from '../../../text/locate.js';
import { singleQuoted } from '../../../text/yaml/index.js';

const REPAIRED_ENTRY = /^(\s*(assignee|reporter|due_date):\s*)(\S.*)$/;
const NULL = /^(?:~|null|Null|NULL|)$/;
const BARE_HANDLE_ITEM = /^( *- +)@[^#]*$/;

/** Quotes what Backlog.md quotes before it parses front matter, so `assignee: @name` works. */
export function repairLine(line: string): string {
  const [, opening, key, value] = REPAIRED_ENTRY.exec(line.trimEnd()) ?? [];
  if (opening === undefined || value === undefined || /^['"]/.test(value)) return line;
  return opening + (key === 'due_date' ? repairDate(value) : repairPeople(value));
}

function repairDate(value: string): string {
  const comment = value.search(/(?:^|\s)#/);
  const date = (comment === -1 ? value : value.slice(0, comment)).trimEnd();
  return NULL.test(date) ? value : singleQuoted(date) + value.slice(date.length);
}

function repairPeople(value: string): string {
  if (value.startsWith('-') || NULL.test(value)) return value;
  if (!value.startsWith('[')) return singleQuoted(value);
  return value.replace(/'[^']*'|"[^"]*"|[^\s,[\]][^,\]]*/g, (item) =>
    item.startsWith('@') ? singleQuoted(item.trimEnd()) : item,
  );
}

/** Names the cause where front matter fails because of what Backlog.md quotes, or does not. */
export function explainProblem(file: TextFile, problem: ParserProblem): ParserProblem[] {
  const line = problem.at.line - 1;
  const [, , key, value = ''] = REPAIRED_ENTRY.exec(lineOf(file, line)) ?? [];
  const continuesBelow = /^[#>|]/.test(value) && /^[ -]/.test(lineOf(file, line + 1));
  if (key === undefined || key === 'due_date' || !continuesBelow)
    return explainBareHandles(file, problem);
  const message = `Backlog.md takes the rest of this line as the ${key}, and fails on the lines below. Write the value on this line, or nothing after "${key}:".`;
  return [{ rule: problem.rule, at: locateLine(file, line), message }];
}

/** Backlog.md does not repair `- @name`. Where that stopped the parser, says so for each item. */
function explainBareHandles(file: TextFile, problem: ParserProblem): ParserProblem[] {
  const problems: ParserProblem[] = [];
  for (let line = problem.at.line; /^ *- /.test(lineOf(file, line)); line++) {
    const [, marker] = BARE_HANDLE_ITEM.exec(lineOf(file, line)) ?? [];
    if (marker === undefined) continue;
    const { text, at } = valueAt(file, line, marker.length);
    const message =
      'The front matter is not valid YAML. A list item that starts with @ must be in quotes.';
    problems.push({ rule: problem.rule, at, message, fix: { at, text: singleQuoted(text) } });
  }
  return problems[0]?.at.line === problem.at.line ? problems : [problem];
}
