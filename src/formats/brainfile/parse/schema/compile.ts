import {
  dereference,
  format,
  schemaArrayKeyword,
  schemaKeyword,
  ucs2length,
  validate,
} from '@cfworker/json-schema';
import type { OutputUnit, Schema, SchemaDraft } from '@cfworker/json-schema';
import { count, quote } from '../../../../text/wording.js';
import { toPlain } from '../../../../text/yaml/index.js';
import type { Meter } from './meter.js';
import { compilePattern } from '../../../../text/pattern.js';
import type { SchemaFile } from './sources.js';

type Subschema = Schema | boolean;

const REPOSITORY = 'file:///';
const SCHEMA_MAPS = ['properties', 'patternProperties', 'dependentSchemas', 'dependencies'];
/**
 * The string formats that are validated. The library's patterns for the others can backtrack for a
 * long time, and JSON Schema allows skipping them.
 */
const CHEAP_FORMATS = [
  'date',
  'time',
  'date-time',
  'duration',
  'email',
  'hostname',
  'ipv4',
  'uuid',
];
/**
 * The prefix of the string formats that stand in for keywords such as `pattern`. The rest of the
 * name says what the text must do.
 */
export const MUST = 'must ';

/** A board's schemas, rewritten so that `Meter` counts all the work that they cause. */
export class CompiledSchemas {
  /** A schema refers to a URL. It is never fetched, and is taken to allow anything. */
  isIncomplete = false;
  private readonly lookup: Record<string, Subschema> = {};
  private readonly textChecks = new Map<string, (text: string) => boolean>();

  /** @param keys Every key in the values that will be validated. */
  constructor(
    files: readonly SchemaFile[],
    private readonly keys: ReadonlySet<string>,
    private readonly meter: Meter,
  ) {
    const urlsById = new Map<string, string>();
    for (const { file, root } of files) {
      const schema = (root ? toPlain(root) : true) as Subschema;
      if (typeof schema === 'object') {
        // A relative reference means the file beside this one, wherever the `$id` says it is published.
        urlsById.set(schema.$id?.replace(/#$/, '') ?? '', urlOf(file.path));
        delete schema.$id;
        delete schema.id;
      }
      dereference(schema, meter.watch(this.lookup), new URL(urlOf(file.path)));
    }

    const subschemas = new Set(Object.values(this.lookup));
    for (const schema of subschemas) for (const child of childrenOf(schema)) subschemas.add(child);
    for (const schema of subschemas) {
      if (typeof schema !== 'object') continue;
      this.resolveReference(schema, urlsById);
      this.replaceTextKeywords(schema);
      this.replacePatternProperties(schema);
    }
  }

  validate(value: unknown, path: string): OutputUnit[] {
    const schema = this.lookup[urlOf(path)] ?? true;
    const { meter } = this;
    // The validator can call our code only through its global table of string formats.
    for (const [name, check] of this.textChecks) {
      meter.spend(1);
      format[name] = check;
    }
    try {
      const { errors } = validate(
        meter.watch(value),
        meter.watch(schema),
        draftOf(schema),
        meter.watch(this.lookup),
        false,
      );
      for (const error of errors) meter.spendOnText(error.keywordLocation + error.instanceLocation);
      return errors;
    } finally {
      for (const name of this.textChecks.keys()) Reflect.deleteProperty(format, name);
    }
  }

  private resolveReference(schema: Schema, urlsById: ReadonlyMap<string, string>): void {
    const url = schema.__absolute_ref__;
    if (url === undefined || typeof schema.$ref !== 'string' || url in this.lookup) return;
    const [id = ''] = url.split('#');
    const local = (urlsById.get(id) ?? id) + url.slice(id.length);
    const target = this.lookup[local];
    if (target === undefined && id in this.lookup)
      throw new Error(`$ref ${quote(schema.$ref)} leads nowhere`);
    this.isIncomplete ||= target === undefined;
    this.lookup[url] = target ?? true;
  }

  /**
   * Replaces the keywords whose cost grows with the length of a text, since `Meter` could not count
   * that work.
   */
  private replaceTextKeywords(schema: Schema): void {
    const { pattern, minLength, maxLength, format: name } = schema;
    const require = (demand: string, check: (text: string) => boolean): void => {
      this.textChecks.set(MUST + demand, (text) => {
        this.meter.spendOnText(text);
        return check(text);
      });
      schema.allOf = [...(schema.allOf ?? []), { format: MUST + demand }];
    };
    if (pattern !== undefined) require(`match ${pattern}`, compilePattern(pattern, this.meter));
    if (minLength !== undefined) {
      require(`have at least ${count(minLength, 'character')}`, (text) =>
        ucs2length(text) >= minLength);
    }
    if (maxLength !== undefined) {
      require(`have at most ${count(maxLength, 'character')}`, (text) =>
        ucs2length(text) <= maxLength);
    }
    const builtIn = name !== undefined && CHEAP_FORMATS.includes(name) && format[name];
    if (builtIn) require(`be a valid ${name}`, builtIn);
    for (const keyword of ['pattern', 'minLength', 'maxLength', 'format'])
      Reflect.deleteProperty(schema, keyword);
  }

  /** Replaces each pattern by the keys that match it, so that the validator runs no pattern itself. */
  private replacePatternProperties(schema: Schema): void {
    if (!schema.patternProperties) return;
    const properties = new Map(Object.entries(schema.properties ?? {}));
    for (const [pattern, subschema] of Object.entries(schema.patternProperties)) {
      const matches = compilePattern(pattern, this.meter);
      for (const key of this.keys) {
        if (matches(key))
          properties.set(key, { allOf: [properties.get(key) ?? true, subschema] as Schema[] });
      }
    }
    schema.properties = Object.fromEntries(properties);
    delete schema.patternProperties;
  }
}

function urlOf(path: string): string {
  return new URL(path.replace(/[#?%]/g, encodeURIComponent), REPOSITORY).href;
}

/** Every subschema that the validator may descend into. The library's `dereference` lists fewer. */
function childrenOf(schema: Subschema): Subschema[] {
  return Object.entries(schema)
    .flatMap(([keyword, value]: [string, unknown]): unknown => {
      if (SCHEMA_MAPS.includes(keyword)) return Object.values(value ?? {});
      return schemaKeyword[keyword] || schemaArrayKeyword[keyword] ? value : [];
    })
    .filter((child): child is Schema => typeof child === 'object' && child !== null);
}

function draftOf(schema: Subschema): SchemaDraft {
  const declared = typeof schema === 'object' ? String(schema.$schema) : '';
  if (declared.includes('draft-04')) return '4';
  return /draft-0[67]/.test(declared) ? '7' : '2020-12';
}
