import { Option } from 'commander';
import { CONFIG_PATH, FORMATS } from '../engine/index.js';

export function configFlag(): Option {
  return new Option('--config <file>', `the configuration file (default: ${CONFIG_PATH})`);
}

export function formatFlag(description: string): Option {
  const names = FORMATS.map(({ name }) => name);
  return new Option('--format <name>', `${description}: ${names.join(', ')}`);
}

export function reporterFlag(reporters: readonly string[]): Option {
  return new Option('--reporter <name>', 'the output format').choices(reporters).default('text');
}
