import { choice, one, sequence } from '../../../core/model/index.js';
import { identifier, text, uri } from '../../../core/values/index.js';

/** An address or some words. */
export const PointerOrText = choice(
  {
    /** An address, such as that of the list which a code is from. */
    pointer: one('pointer', uri),
  },
  {
    /** Words, such as the name of that list. */
    text: one('text', text),
  },
);

/** A code with the list that it is from: its address (`pointer`) or its name (`text`). */
export const CodeOrIdentifier = sequence(
  // Both aliases are in the examples of the profile's text.
  { value: one('value', identifier, { aliases: ['codeValue', 'vaue'] }) },
  PointerOrText,
);
