import fc from 'fast-check';
import {
  type ChildNode,
  isGroup,
  type Model,
  type Particle,
  resolveContent,
} from '../../src/core/model/nodes.js';
import type { Scalar } from '../../src/core/model/scalar.js';
import { type Data, isPresent } from '../../src/core/model/types.js';

/** Below this depth nothing optional is drawn, so that recursive models end. */
const DEEPEST = 9;
const AWKWARD = [
  '007',
  '1e3',
  'null',
  'Åse & <Søn> "x" \'y\'',
  ']]>',
  '日本語 𝄞',
  'a\tb\r\nc\rd',
  '&amp;',
  ' ',
  '\u0085\u2028',
  '<!--',
];
const RAW = [
  '<v:note xmlns:v="urn:example:vendor" kind="a&#9;b">x &amp; y</v:note>',
  '<note xmlns="urn:example:vendor"><inner xmlns="">1</inner> <more/></note>',
];

/** A small seeded generator; fast-check supplies the seeds and reports a failing one. */
export class Dice {
  private state: number;

  constructor(seed: number) {
    this.state = seed;
  }

  below(bound: number) {
    this.state = (this.state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) % bound;
  }

  pick<T>(items: readonly T[]) {
    return items[this.below(items.length)] as T;
  }
}

export const dice = fc.noShrink(fc.noBias(fc.integer())).map((seed) => new Dice(seed));

function drawScalar(dice: Dice, scalar: Scalar) {
  const wild = dice.pick(AWKWARD) + dice.pick(['', ...AWKWARD]);
  const isFreeText = scalar.write(wild) === wild && scalar.read(wild) === wild && !scalar.respell;
  return isFreeText && dice.below(2) ? wild : dice.pick(scalar.examples);
}

function drawChild(dice: Dice, node: ChildNode, depth: number): unknown {
  if (node.kind === 'wildcard') return dice.pick(RAW);
  if (node.kind === 'groups') return drawValue(dice, node.model, depth + 1);
  if (node.nillable && dice.below(3) === 0) return null;
  const content = resolveContent(node.content);
  return content.kind === 'scalar'
    ? drawScalar(dice, content)
    : drawValue(dice, content, depth + 1);
}

function drawParticle(dice: Dice, particle: Particle, depth: number, value: Data) {
  const occurs = particle.required || (depth < DEEPEST && dice.below(2) === 0);
  if (isGroup(particle)) {
    if (!occurs) return;
    const items = particle.kind === 'choice' ? [dice.pick(particle.items)] : particle.items;
    for (const item of items) drawParticle(dice, item, depth, value);
  } else if (particle.repeated) {
    const length = occurs ? dice.pick([1, 1, 2]) : 0;
    value[particle.key] = Array.from({ length }, () => drawChild(dice, particle, depth));
  } else if (occurs) {
    value[particle.key] = drawChild(dice, particle, depth);
  }
}

/** A value that fits a model's grammar, as decoding would give it. */
export function drawValue(dice: Dice, model: Model, depth = 0) {
  const value: Data = {};
  for (const { key, scalar, required, fallback } of model.attributes) {
    if (required || fallback || dice.below(2)) value[key] = drawScalar(dice, scalar);
  }
  if (model.text) value[model.text.key] = drawScalar(dice, model.text.scalar);
  if (model.namespace) {
    value[model.namespace.key] = dice.pick(
      model.namespace.scalar.examples.filter((uri) => uri || depth === 0),
    );
  }
  drawParticle(dice, model.particle, depth, value);
  const filler = model.attributes.find(({ fillsEmpty }) => fillsEmpty);
  if (filler && !Object.values(value).some(isPresent)) value[filler.key] = filler.default;
  return value;
}
