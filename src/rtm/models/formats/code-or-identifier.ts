import { choice, type Model, one, sequence, type Value } from '../../../core/model/index.js';
import { identifier, text, uri } from '../../../core/values/index.js';

const source = choice(
  {
    /** An address, such as that of the list which a code is from. */
    pointer: one('pointer', uri),
  },
  {
    /** Words, such as the name of that list. */
    text: one('text', text),
  },
);
/** An address or some words. */
export type PointerOrText = Value<typeof source>;
export const PointerOrText: Model<PointerOrText> = source;

const codeOrIdentifier = sequence(
  // Both aliases are in the examples of the profile's text.
  { value: one('value', identifier, { aliases: ['codeValue', 'vaue'] }) },
  PointerOrText,
);
/** A code with the list that it is from: its address (`pointer`) or its name (`text`). */
export type CodeOrIdentifier = Value<typeof codeOrIdentifier>;
export const CodeOrIdentifier: Model<CodeOrIdentifier> = codeOrIdentifier;
