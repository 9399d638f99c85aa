import { resolve } from 'node:path';
import ts from 'typescript';

/** A user's project with the built package installed, as an editor sees it. */
export function openProject(files: Record<string, string>) {
  const folder = resolve('/project');
  const installed = `${folder}/node_modules/bibwire`;
  const texts = new Map(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
  // The package must lie in node_modules, or the compiler would name its files by relative paths.
  const real = (path: string) =>
    path.startsWith(installed)
      ? path.replace(installed, resolve('.'))
      : path.replace(`${folder}/node_modules`, resolve('node_modules'));
  const readFile = (path: string) => texts.get(path) ?? ts.sys.readFile(real(path));
  const service = ts.createLanguageService({
    getCompilationSettings: () => ({
      strict: true,
      declaration: true,
      verbatimModuleSyntax: true,
      skipLibCheck: true,
      module: ts.ModuleKind.NodeNext,
      types: [],
    }),
    getScriptFileNames: () => [...texts.keys()],
    getScriptVersion: () => '1',
    getScriptSnapshot(path) {
      const text = readFile(path);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
    getCurrentDirectory: () => folder,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    readFile,
    fileExists: (path) =>
      !path.startsWith(`${installed}/node_modules`) &&
      (texts.has(path) || ts.sys.fileExists(real(path))),
  });
  const place = (name: string, offset: number) => [`${folder}/${name}`, offset] as const;
  return {
    errors: (name: string) =>
      service
        .getSemanticDiagnostics(`${folder}/${name}`)
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    hover(name: string, offset: number) {
      const info = service.getQuickInfoAtPosition(...place(name, offset));
      return {
        type: ts.displayPartsToString(info?.displayParts),
        documentation: ts.displayPartsToString(info?.documentation),
      };
    },
    completions: (name: string, offset: number) =>
      service.getCompletionsAtPosition(...place(name, offset), {})?.entries.map(({ name }) => name),
  };
}
