import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import ts from 'typescript';

/** Both module formats have the same declarations, each under its own endings. */
function writeBoth(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.d.ts`, text);
  writeFileSync(`${path}.d.cts`, text.replace(/(['"]\.\.?\/[^'"]+)\.js(?=['"])/g, '$1.cjs'));
}

/**
 * Writes the declarations that the entries lead to, one file for each source. A bundler would take
 * many times as long, and would turn `export type` into exports of values that do not exist.
 */
export function writeDeclarations(entries: Readonly<Record<string, string>>, folder: string): void {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const program = ts.createProgram(Object.values(entries), {
    ...ts.parseJsonConfigFileContent(config, ts.sys, '.').options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
  });
  const target = (source: string): string => source.replace(/^src(.*)\.ts$/, 'types$1');
  const sources = new Set(Object.values(entries));
  for (const source of sources) {
    const { diagnostics } = program.emit(program.getSourceFile(source), (_name, text) => {
      writeBoth(join(folder, target(source)), text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (!fileName.startsWith('.')) continue;
        sources.add(posix.join(posix.dirname(source), fileName.replace(/js$/, 'ts')));
      }
    });
    const [fault] = diagnostics;
    if (fault)
      throw new Error(`${source}: ${ts.flattenDiagnosticMessageText(fault.messageText, ' ')}`);
  }
  for (const [name, source] of Object.entries(entries)) {
    writeBoth(join(folder, name), `export * from './${target(source)}.js';\n`);
  }
}
