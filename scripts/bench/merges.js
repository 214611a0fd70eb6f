// Lists that both branches have changed, so that the review must merge them.
import { title } from './boards.js';
import { commitFiles, git } from './measure.js';

const range = (length) => Array.from({ length }, (_, index) => index);
const box = (isTicked) => (isTicked ? '[x]' : '[ ]');

/** @param end Which task is ticked: 0 for the first and -1 for the last. */
function kiroList(lines, end) {
  const tasks = range(lines / 4);
  const entry = (n) => [
    `- ${box(end !== undefined && n === tasks.at(end))} ${n + 1}. ${title(n)}`,
    '  - Write the code',
    '  - Write the tests',
    '',
  ];
  return { '.kiro/specs/shop/tasks.md': tasks.flatMap(entry).join('\n') };
}

function features(amount, end) {
  const tasks = range(5);
  const entry = (feature, n) =>
    `- ${box(end !== undefined && n === tasks.at(end))} T00${n + 1} ${title(feature * 5 + n)}\n`;
  return Object.fromEntries(
    range(amount).flatMap((feature) => {
      const folder = `specs/${String(feature + 1).padStart(4, '0')}-feature`;
      return [
        [`${folder}/spec.md`, `# Feature ${feature + 1}\n`],
        [`${folder}/tasks.md`, tasks.map((n) => entry(feature, n)).join('')],
      ];
    }),
  );
}

/** The files for a size, and the smaller of the two sizes that are compared. */
export const MERGES = {
  'A Kiro list of 480 lines with repeated sub-bullets': [kiroList, 480],
  '200 features': [features, 200],
};

/** In a repository that has `generate(size)` on main, ticks the last tasks there and the first on a branch. */
export function tickAtBothEnds(folder, generate, size) {
  git(folder, 'branch', 'feature');
  commitFiles(folder, generate(size, -1));
  git(folder, 'switch', 'feature');
  commitFiles(folder, generate(size, 0));
  return folder;
}
