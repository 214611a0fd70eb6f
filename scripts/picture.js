// Draws the demo's comment as docs/comment.png: a local rendering in GitHub's Markdown style.
// To draw another: node scripts/picture.js COMMENT.md OUT.png
// Needs Chromium or Chrome, found as `chromium` or through $CHROME, and a font with colour emoji.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { ROOT } from './support/root.js';

/** About that of a comment on a pull request. */
const WIDTH = 860;
const STYLE = join(ROOT, 'node_modules/github-markdown-css/github-markdown-light.css');

const scratch = mkdtempSync(join(tmpdir(), 'tasklint-picture-'));

function demoComment() {
  execFileSync(process.execPath, [join(ROOT, 'scripts/demo.js'), '--save', scratch]);
  return join(scratch, 'brief-comment.md');
}

function pageOf(markdown) {
  const html = micromark(markdown, {
    allowDangerousHtml: true,
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  });
  return `<!doctype html>
<meta charset="utf-8">
<style>
  ${readFileSync(STYLE, 'utf8')}
  body { margin: 0; padding: 8px; }
  .markdown-body { padding: 16px; font-size: 14px; border: 1px solid #d1d9e0; border-radius: 6px; }
</style>
<article class="markdown-body">${html}</article>
<script>document.title = document.body.offsetHeight</script>`;
}

function browse(page, height, ...flags) {
  const args = [
    ...['--headless', '--disable-gpu', '--no-first-run', '--hide-scrollbars'],
    ...['--disable-background-networking', '--disable-component-update', '--disable-sync'],
    // Chromium refuses to start its sandbox as root.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    `--user-data-dir=${join(scratch, 'profile')}`,
    `--window-size=${WIDTH},${height}`,
    ...flags,
    pathToFileURL(page).href,
  ];
  return execFileSync(process.env.CHROME ?? 'chromium', args, { encoding: 'utf8', stdio: 'pipe' });
}

try {
  const [source = demoComment(), picture = join(ROOT, 'docs/comment.png')] = process.argv.slice(2);
  const page = join(scratch, 'comment.html');
  writeFileSync(page, pageOf(readFileSync(source, 'utf8')));
  // A screenshot is as high as the window, so the page is measured first.
  const [, height] = /<title>(\d+)/.exec(browse(page, 600, '--dump-dom'));
  browse(page, height, '--force-device-scale-factor=2', `--screenshot=${resolve(picture)}`);
  console.log(`Wrote ${picture}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
