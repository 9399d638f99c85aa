import { BODY_MARK, isBodyKey } from '../model/slot.js';
import { type Data, isData } from '../model/types.js';
import type { MessageDefinition } from './definition.js';

function unknownIn(value: Data): unknown[] {
  return Array.isArray(value.$unknown) ? value.$unknown : [];
}

/** A message's value from its root element's: the body's fields move up beside `version`. */
export function unwrap({ body }: MessageDefinition, root: Data): Data {
  if (body === undefined) return root;
  const value: Data = {};
  let content: unknown;
  for (const key in root) {
    const isBody = isBodyKey(key) && key !== '$unknown';
    if (isBody) content = root[key];
    else value[key] = root[key];
  }
  if (!isData(content)) return root;
  for (const key in content) value[key] = content[key];
  if (root.$unknown) {
    const outer = unknownIn(root).map((entry) => Object.assign({}, entry, { envelope: true }));
    value.$unknown = [...outer, ...unknownIn(content)];
  }
  return value;
}

/** The reverse of `unwrap`. */
export function wrap({ body, model }: MessageDefinition, value: Data): Data {
  if (body === undefined) return value;
  const content = { ...value };
  const root: Data = { [BODY_MARK + body]: content };
  for (const { key } of model.attributes) {
    root[key] = content[key];
    delete content[key];
  }
  const isOuter = (entry: unknown): boolean => isData(entry) && Boolean(entry.envelope);
  const outer = unknownIn(value).filter(isOuter);
  if (outer.length) {
    root.$unknown = outer;
    content.$unknown = unknownIn(value).filter((entry) => !isOuter(entry));
  }
  return root;
}
