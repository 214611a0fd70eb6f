// Module hooks that let a script import the TypeScript source, which Node 20 cannot do alone.
import { transformFile } from '@swc/core';
import { fileURLToPath } from 'node:url';

export function resolve(specifier, context, next) {
  const isSource = context.parentURL?.endsWith('.ts') && specifier.startsWith('.');
  return next(isSource ? specifier.replace(/\.js$/, '.ts') : specifier, context);
}

export async function load(url, context, next) {
  if (!url.endsWith('.ts')) return next(url, context);
  const { code } = await transformFile(fileURLToPath(url), { jsc: { target: 'es2023' } });
  return { format: 'module', source: code, shortCircuit: true };
}
