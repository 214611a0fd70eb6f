import * as z from 'zod/mini';

export const settingsSchema = z.strictObject({
  agents: z
    .optional(z.array(z.string().check(z.minLength(1))))
    .check(
      z.describe(
        'The names that agents have in activity logs, in any letter case. * is the only wildcard.',
      ),
    ),
});

export type Settings = z.infer<typeof settingsSchema>;
