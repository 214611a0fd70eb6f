import type { DateValue, ParserProblem } from '../../../model/index.js';
import { checkFields, isTypoOf } from '../../../readers/fields/index.js';
import type { FieldContext, FieldProblem, Shape } from '../../../readers/fields/index.js';
import type { YamlNode } from '../../../text/yaml/index.js';

/** Keys without which Brainfile misplaces or loses tasks, besides the required ones. */
const STRUCTURAL_KEYS = new Set(['tasks', 'archive', 'column']);

/** Checks a value against its shape, and files each problem under one of Brainfile's rules. */
export function checkShape(
  node: YamlNode,
  shape: Shape,
  context: Omit<FieldContext, 'tool'>,
): { problems: ParserProblem[]; dates: readonly DateValue[] } {
  const { problems, dates } = checkFields(node, shape, { ...context, tool: 'Brainfile' });
  return { problems: problems.map((problem) => ({ ...problem, ...gradeOf(problem) })), dates };
}

function gradeOf(problem: FieldProblem): Pick<ParserProblem, 'rule' | 'severity'> {
  switch (problem.kind) {
    case 'truncation':
      return { rule: 'brainfile/truncated-value' };
    case 'misspelling': {
      const isNeeded = problem.shape?.required ?? STRUCTURAL_KEYS.has(problem.meant);
      // A misspelling has no fix if the right key is there as well, and in that case no task is
      // lost.
      const losesTasks = isNeeded && problem.fix !== undefined;
      const isTypo = isTypoOf(String(problem.value), problem.meant);
      return {
        rule: 'brainfile/misspelled-key',
        severity: losesTasks || isTypo ? 'warning' : undefined,
      };
    }
    default: {
      const { rule, enforced } = problem.shape;
      const refusal = problem.kind === 'missing' ? 'field-missing' : 'brainfile/invalid-type';
      return { rule: rule ?? (enforced ? refusal : 'brainfile/unexpected-value') };
    }
  }
}
