import { planOf } from '../model/plan.js';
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
  // No key is deleted, since V8 would then list the keys of every other object slowly too.
  const isOfRoot = (key: string): boolean => model.attributes.some((node) => node.key === key);
  const content = Object.fromEntries(Object.entries(value).filter(([key]) => !isOfRoot(key)));
  // A getter of a class is not among the entries.
  for (const { key } of planOf(model).children) {
    if (value[key] !== undefined) content[key] = value[key];
  }
  const root: Data = { [BODY_MARK + body]: content };
  for (const { key } of model.attributes) root[key] = value[key];
  const isOuter = (entry: unknown): boolean => isData(entry) && Boolean(entry.envelope);
  const outer = unknownIn(value).filter(isOuter);
  if (outer.length) {
    root.$unknown = outer;
    content.$unknown = unknownIn(value).filter((entry) => !isOuter(entry));
  }
  return root;
}
