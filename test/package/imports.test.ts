import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const STANDARDS = ['niso-core', 'ncip', 'icedis', 'rtm', 'editx', 'iso18626'];

type Graph = Map<string, string[]>;

/** What each file imports, be it only a type. */
function graphOf(files: Record<string, string>): Graph {
  return new Map(
    Object.entries(files).map(([file, text]) => [
      file,
      [...text.matchAll(/(?:from |import ?\(?)'(\.[^']+)'/g)].map(([, relative = '']) =>
        posix.join(posix.dirname(file), relative.replace(/\.js$/, '.ts')),
      ),
    ]),
  );
}

function layerOf(path: string) {
  const [top = ''] = path.split('/');
  const rank =
    { core: 0, transport: 1, testing: 4, cli: 4 }[top] ?? (STANDARDS.includes(top) ? 2 : 3);
  return { top, rank };
}

function upwardImports(graph: Graph) {
  return [...graph].flatMap(([file, targets]) =>
    targets.flatMap((target) => {
      const [from, to] = [layerOf(file), layerOf(target)];
      const isAllowed =
        from.top === to.top || to.rank < from.rank || (from.rank === 3 && to.rank === 3);
      return isAllowed ? [] : [`${file} > ${target}`];
    }),
  );
}

function circles(graph: Graph) {
  const found: string[] = [];
  const done = new Set<string>();
  const visit = (file: string, way: string[]) => {
    if (way.includes(file)) found.push([...way.slice(way.indexOf(file)), file].join(' > '));
    else if (!done.has(file)) {
      for (const target of graph.get(file) ?? []) visit(target, [...way, file]);
      done.add(file);
    }
  };
  for (const file of graph.keys()) visit(file, []);
  return found;
}

const source = graphOf(
  Object.fromEntries(
    readdirSync('src', { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => [file.replaceAll('\\', '/'), readFileSync(`src/${file}`, 'utf8')]),
  ),
);

test('imports run one way between the layers', () => {
  expect(source.get('niso-core/codecs.ts')).toContain('core/codec/index.ts');
  expect(upwardImports(source)).toEqual([]);
});

test('no files import one another in a circle', () => {
  expect(circles(source)).toEqual([]);
});

test('both faults are found when they are planted', () => {
  const planted = graphOf({
    'core/a.ts': "import type { B } from './b.js';",
    'core/b.ts': "export * from './c.js'; import '../rtm/d.js';",
    'core/c.ts': "await import('./a.js');",
    'rtm/d.ts': "import { e } from '../ncip/e.js';",
  });
  expect(upwardImports(planted)).toEqual(['core/b.ts > rtm/d.ts', 'rtm/d.ts > ncip/e.ts']);
  expect(circles(planted)).toEqual(['core/a.ts > core/b.ts > core/c.ts > core/a.ts']);
});
