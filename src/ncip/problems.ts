import { defined } from '../core/defined.js';
import type { Path } from '../core/issues.js';
import { isData } from '../core/model/types.js';
import { childElements, parseTree, type XmlElement } from '../core/xml/tree.js';
import type { AnySchemeValue } from './codes/comparison.js';
import { errorSchemes } from './codes/errors.js';
import { NCIP2_NAMESPACE } from './models/v2/document.js';
import { type Sent, SentValue, SentXml } from './sent.js';

/** One problem, in the same shape for both versions. */
export interface NcipProblem {
  /**
   * `messaging`: the message was not understood. `processing`: it could not be acted on. Version 2
   * does not say which, so there it is `messaging` for the standard's messaging error types.
   */
  kind: 'messaging' | 'processing';
  /** Its `value` is `''` when the partner named no type. */
  type: AnySchemeValue;
  /** The element at fault. Version 1's nested names are joined: `UniqueUserId/UniqueAgencyId`. */
  element?: string;
  /** The value at fault. */
  value?: string;
  /** An explanation for people: version 2's own, or else the other texts that the problem holds. */
  detail?: string;
  /** Where it is in the response's value. */
  path: Path;
}

/** A problem, or a part of one that stands without its wrapper. */
const TELLS_OF_FAILURE = /^(?:Problem(?:s|Type|Detail)?|(?:Messaging|Processing)Error)$/i;
const MAY_TELL = /Problem|ingError/i;

/** The lists whose entries can fail one by one, while the service succeeds. */
const ENTRIES: ReadonlySet<unknown> = new Set(['bibInformation', 'loanedItem', 'requestedItem']);

/** Inside a vendor's element, only NCIP's own name means what NCIP means by it. */
function findInXml(element: XmlElement, path: Path, found: Sent[], isOutermost: boolean): void {
  const { name, namespace } = element;
  const counts = isOutermost || namespace === NCIP2_NAMESPACE || namespace === '';
  if (counts && TELLS_OF_FAILURE.test(name)) found.push(new SentXml(name, element, path));
  else for (const child of childElements(element)) findInXml(child, path, found, false);
}

function find(value: unknown, key: string, path: Path, found: Sent[]): void {
  if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) find(item, key, [...path, index], found);
  } else if (key === 'problem' || key === 'messagingError') {
    if (value !== undefined) found.push(new SentValue(value, key, path));
  } else if (key === '$unknown' || key === 'elements') {
    const xml = isData(value) ? value.xml : value;
    if (typeof xml === 'string' && MAY_TELL.test(xml)) findInXml(parseTree(xml), path, found, true);
  } else if (isData(value)) {
    for (const [inner, child] of Object.entries(value)) {
      if (typeof child === 'object' || inner === 'problem')
        find(child, inner, [...path, inner], found);
    }
  }
}

function typeOf(code: Sent | undefined): AnySchemeValue {
  return defined({ scheme: code?.scheme, value: code?.content ?? '' });
}

/** What a problem says outside the children of the given names. */
function restOf(problem: Sent, taken: readonly Sent[]): string | undefined {
  const read = new Set(taken);
  const others = problem.children.filter((child) => !read.has(child));
  return (
    [problem.text ?? [], ...others.map((child) => child.allTexts())].flat().join('; ') || undefined
  );
}

/** Version 1's `MessagingError` or `ProcessingError`. */
function fromError(error: Sent): NcipProblem {
  const kind = error.name === 'messagingerror' ? 'messaging' : 'processing';
  const [code] = error.all(`${kind}ErrorType`);
  const [outermost] = error.all(`${kind}ErrorElement`);
  // Symphony has the value beside the element, not in it.
  const [beside] = error.all(`${kind}ErrorValue`);
  const names: string[] = [];
  let value = beside?.content;
  for (let at = outermost; at; [at] = at.all(`${kind}ErrorElement`)) {
    names.push(at.all('ElementName')[0]?.content ?? at.text ?? '');
    value = at.all(`${kind}ErrorValue`)[0]?.content ?? value;
  }
  return defined({
    kind,
    type: typeOf(code),
    element: outermost && names.join('/'),
    value,
    detail: restOf(error, [code ?? [], outermost ?? [], beside ?? []].flat()),
    path: error.path,
  });
}

/** Version 2's `Problem`, or a vendor's with a code and a message. */
function fromProblem(problem: Sent, errors: readonly Sent[]): NcipProblem {
  const [code = problem.name === 'problemtype' ? problem : undefined] = [
    ...problem.all('ProblemType'),
    ...problem.all('ErrorCode'),
  ];
  const [element] = problem.all('ProblemElement');
  const [value] = problem.all('ProblemValue');
  const [detail] = problem.all('ProblemDetail');
  const type = typeOf(code);
  const taken = [code ?? [], element ?? [], value ?? [], problem.all('Ext'), errors].flat();
  return defined({
    kind: errorSchemes.messagingErrorType.has(type) ? 'messaging' : 'processing',
    type,
    element: element?.content,
    value: value?.content,
    detail: detail?.content ?? (code === problem ? undefined : restOf(problem, taken)),
    path: problem.path,
  });
}

function isErrorElement({ name }: Sent): boolean {
  return name === 'messagingerror' || name === 'processingerror';
}

function read(found: Sent): NcipProblem[] {
  if (isErrorElement(found)) return [fromError(found)];
  if (found.name === 'problems' && found.all('Problem').length)
    return found.all('Problem').flatMap(read);
  const errors = found.children.filter(isErrorElement);
  const own = fromProblem(found, errors);
  const saysMore = errors.length === 0 || own.type.value !== '' || own.detail !== undefined;
  return [...errors.map(fromError), ...(saysMore ? [own] : [])];
}

/** Every problem in a message's value, wherever it stands and whatever it holds. */
export function problemsIn(value: unknown): NcipProblem[] {
  const found: Sent[] = [];
  find(value, '', [], found);
  return found.flatMap(read);
}

/** Whether a problem is the whole service's, and not that of one entry in a list. */
export function isFailure({ path }: NcipProblem): boolean {
  return !path.some((key) => ENTRIES.has(key));
}

/** The problems for which a whole service failed. The value may be incomplete. */
export function failuresOf(value: unknown): NcipProblem[] {
  return isData(value) && !value.initiationHeader ? problemsIn(value).filter(isFailure) : [];
}
