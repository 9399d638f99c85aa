/** The call is wrong, rather than a document: a file that is not there, options that clash. */
export class UsageError extends Error {}

export const EXIT_INVALID = 1;
export const EXIT_USAGE = 2;
