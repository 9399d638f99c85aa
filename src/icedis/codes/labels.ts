import type { Rule } from '../../core/codec/index.js';
import type { CodeList } from '../../core/values/index.js';

/** For the helpers that need to know what a code means. */
export interface CodeListOptions {
  /** From `loadCodeLists`, or made with `extend`. Default: the few codes that the draft gives. */
  readonly codeLists?: readonly CodeList[];
}

// The draft has these words for codes whose values it does not give.
export const INDEX_LABEL: RegExp = /\bindex/i;
export const SUPPLEMENT_LABEL: RegExp = /\bsupplement/i;

/** The caller's copy of a list, or else the list itself. */
export function listInUse(list: CodeList, codeLists: readonly CodeList[] = []): CodeList {
  return codeLists.findLast(({ name }) => name === list.name) ?? list;
}

/** The code whose label fits, if only one does. */
export function codeLabelled(list: CodeList, label: RegExp): string | undefined {
  const [code, other] = list.codes.filter((known) => label.test(list.label(known) ?? ''));
  return other === undefined ? code : undefined;
}

/** A rule that goes by the labels of a list, and so checks more when the caller has them all. */
export function labelRule<R>(
  list: CodeList,
  ruleFor: (list: CodeList) => Rule<unknown, R>,
): Rule<unknown, R> {
  return { ...ruleFor(list), begin: (codeLists) => ruleFor(listInUse(list, codeLists)).begin() };
}
