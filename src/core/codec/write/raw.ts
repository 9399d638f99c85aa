import { BibwireError } from '../../error.js';
import type { Path } from '../../issues.js';
import { leafSlots, type Plan } from '../../model/plan.js';
import type { Slot } from '../../model/slot.js';
import { describeValue } from '../../wording.js';
import { checkFragment, type Fragment } from '../../xml/fragment.js';
import type { Site } from './site.js';
import type { Writing } from './writing.js';

/** Raw XML made fit for its place. Undefined when it is not one element, which is then reported. */
export function fitRaw(
  writing: Writing,
  site: Site,
  xml: unknown,
  path: Path,
): Fragment | undefined {
  if (typeof xml !== 'string') {
    writing.fault('invalid-value', `Raw XML must be a string, not ${describeValue(xml)}.`, path);
    return undefined;
  }
  try {
    return checkFragment(xml, { context: site.defaultNamespace });
  } catch (error) {
    if (!(error instanceof BibwireError)) throw error;
    const cause = error.issues[0]?.message;
    writing.fault('invalid-value', `Raw XML must be one well-formed element. ${cause}`, path);
    return undefined;
  }
}

/** The XML for a wildcard's value. */
export function wildcardXml(
  writing: Writing,
  site: Site,
  plan: Plan,
  slot: Slot,
  index: number | undefined,
  value: unknown,
): string {
  const path = site.pathTo(slot.key, index);
  const fragment = fitRaw(writing, site, value, path);
  if (!fragment) return '';
  const { name, namespace } = fragment.root;
  const typed = leafSlots(plan).find(
    (other) => other.name === name && other.namespace === namespace,
  );
  const isForeign = namespace !== '' && namespace !== site.namespace;
  if (typed) {
    writing.fault(
      'invalid-value',
      `<${name}> must be given as ${typed.key}, not as raw XML.`,
      path,
    );
  } else if (slot.node.kind === 'wildcard' && slot.node.foreignOnly && !isForeign) {
    const message = `<${name}> must be in a namespace of its own to stand in <${site.name}>.`;
    writing.fault('invalid-value', message, path);
  }
  return fragment.xml;
}
