import * as z from 'zod/mini';

const LONGEST_GLOB = 1000;

export const name = z.string().check(z.minLength(1));
export const glob = name.check(z.maxLength(LONGEST_GLOB));

/** An optional setting, with the text that editors show for it. */
export function described<T extends z.ZodMiniType>(schema: T, text: string): z.ZodMiniOptional<T> {
  return z.optional(schema).check(z.describe(text));
}
