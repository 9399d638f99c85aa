import { type ChildNode, childNodes, isGroup, type Keyed, type Particle } from './nodes.js';

type JsonSchema = Record<string, unknown>;

function present({ key, repeated }: Keyed<ChildNode>): JsonSchema {
  const filled = repeated ? { properties: { [key]: { type: 'array', minItems: 1 } } } : undefined;
  return { required: [key], ...filled };
}

/** An empty array counts as absent. */
function absent(nodes: readonly Keyed<ChildNode>[]): JsonSchema {
  const entries = nodes.map(({ key, repeated }) => [
    key,
    repeated ? { type: 'array', maxItems: 0 } : false,
  ]);
  return { properties: Object.fromEntries(entries) };
}

function constraint(particle: Particle): JsonSchema[] {
  if (!isGroup(particle)) return particle.required ? [present(particle)] : [];
  const all = childNodes(particle);
  const branches =
    particle.kind === 'choice' ? particle.items.map((item) => [item]) : [particle.items];
  const options = branches.map((items) => {
    const own = new Set(items.flatMap(childNodes).map(({ key }) => key));
    const others = all.filter(({ key }) => !own.has(key));
    return [...items.flatMap(constraint), ...(others.length ? [absent(others)] : [])];
  });
  if (!particle.required) options.push([absent(all)]);
  if (options.length === 1) return options.flat();
  return [{ anyOf: options.map((parts) => (parts.length ? { allOf: parts } : true)) }];
}

/** A model's choices and optional groups, as JSON Schema constraints on its object's keys. */
export function choiceConstraints(particle: Particle): JsonSchema[] {
  const isPlain = particle.kind === 'sequence' && particle.required;
  return isPlain ? particle.items.filter(isGroup).flatMap(constraint) : constraint(particle);
}
