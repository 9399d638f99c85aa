import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import ts from 'typescript';
import { expect, test } from 'vitest';

const entries = Object.entries<{ import?: { types: string } }>(
  JSON.parse(readFileSync('package.json', 'utf8')).exports,
).flatMap(([path, targets]) =>
  targets.import ? [{ name: `bibwire${path.slice(1)}`, types: targets.import.types }] : [],
);

// What is in this list has been promised to users: lines may be added, and never taken away.
test('the declared exports are the real ones, and those of exports.txt', async () => {
  const program = ts.createProgram(
    entries.map(({ types }) => types),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const lines = entries.flatMap(({ name, types }) => {
    const file = program.getSourceFile(types);
    const module = file && checker.getSymbolAtLocation(file);
    const symbols = module ? checker.getExportsOfModule(module) : [];
    const declared = symbols.map((symbol) => symbol.name);
    const values = Object.keys(createRequire(import.meta.url)(name));
    // What a program can import as a value is what the module's own type has.
    const declaredValues = module ? checker.getTypeOfSymbol(module).getProperties() : [];
    expect(declaredValues.map((symbol) => symbol.name).sort()).toEqual(values.toSorted());
    return declared
      .sort()
      .map((symbol) => `${name} ${values.includes(symbol) ? '' : 'type '}${symbol}\n`);
  });
  await expect(lines.join('')).toMatchFileSnapshot('exports.txt');
});
