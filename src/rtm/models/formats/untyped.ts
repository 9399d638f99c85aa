import {
  type Content,
  type GroupParticle,
  isGroup,
  type Model,
  type Particle,
  resolveContent,
} from '../../../core/model/nodes.js';
import type { Scalar } from '../../../core/model/scalar.js';

function isFreeText({ xsd }: Scalar): boolean {
  return typeof xsd === 'object' && 'base' in xsd && xsd.base === 'string' && !xsd.enumeration;
}

function untypedContent(declared: Content): Content {
  const content = resolveContent(declared);
  if (content.kind === 'model') return untyped(content);
  return isFreeText(content) ? { ...content, markup: 'allowed' } : content;
}

function untypedParticle(particle: Particle): Particle {
  if (isGroup(particle)) return untypedGroup(particle);
  if (particle.kind === 'wildcard') return particle;
  if (particle.kind === 'groups') return { ...particle, model: untyped(particle.model) };
  return { ...particle, content: untypedContent(particle.content) };
}

function untypedGroup(group: GroupParticle): GroupParticle {
  return { ...group, items: group.items.map(untypedParticle) };
}

/** A model as the schemas of 2007 have it: they give no type to what 200908 makes a string. */
export function untyped<T>(model: Model<T>): Model<T> {
  return { ...model, particle: untypedGroup(model.particle) };
}
