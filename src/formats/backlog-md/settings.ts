import * as z from 'zod/mini';

export const settingsSchema = z.strictObject({
  done_statuses: z
    .optional(z.array(z.string().check(z.minLength(1))).check(z.minLength(1)))
    .check(z.describe("The statuses that count as finished. By default, the project's last one.")),
});

export type Settings = z.infer<typeof settingsSchema>;
