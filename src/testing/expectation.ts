import { readFileSync } from 'node:fs';
import * as z from 'zod';
import { messageOf } from '../core/wording.js';

const expectedIssue = z.strictObject({
  code: z.string(),
  severity: z.string().optional(),
  message: z.string().optional(),
  path: z.array(z.union([z.string(), z.number()])).optional(),
  line: z.number().optional(),
  column: z.number().optional(),
  found: z.string().optional(),
  rule: z.string().optional(),
});

const expectation = z.strictObject({
  options: z
    .strictObject({
      rules: z.boolean(),
      profile: z.string(),
      encoding: z.string(),
      namespace: z.string(),
      root: z.string(),
    })
    .partial()
    .optional(),
  type: z.string().optional(),
  value: z.unknown().optional(),
  issues: z.array(expectedIssue).optional(),
});

/** The JSON beside a fixture. Whatever it leaves out is not checked. */
export type Expectation = z.infer<typeof expectation>;

export function readExpectation(path: string): Expectation {
  try {
    return expectation.parse(JSON.parse(readFileSync(path, 'utf8').replace(/^\ufeff/, '')));
  } catch (cause) {
    const reason = cause instanceof z.ZodError ? z.prettifyError(cause) : messageOf(cause);
    throw new Error(`${path} cannot be used: ${reason}`, { cause });
  }
}
