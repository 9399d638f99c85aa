import { defineMessage, type MessageDeclaration } from '../../src/core/codec/codec.js';
import type { RecordPath } from '../../src/core/codec/results.js';
import type { Model } from '../../src/core/model/index.js';

/** A codec with the type that the compiler derives, for a model that has no generated one. */
export function defineTyped<const Type extends string, T, const P extends RecordPath = []>(
  declaration: MessageDeclaration<Type, T, P> & { model: Model<T> },
) {
  return defineMessage<Type, T, P>(declaration);
}
