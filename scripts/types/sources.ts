// What only the compiler knows of a declaration: its doc comments, and the types of its values.
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import type { Model } from '../../src/core/model/index.js';

/** A model that a file exports under a name with a capital. */
export interface Declared {
  readonly name: string;
  readonly file: string;
  readonly model: Model;
  readonly type: ts.Type;
  readonly meaning: string;
  /** It has the tag `@public`, and so gets a type although no element has it as its content. */
  readonly isPublic: boolean;
}

export interface FieldSource {
  readonly meaning: string;
  /** The type of one occurrence. */
  readonly type: ts.Type;
}

export function sourceFilesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
    .sort();
}

function isModel(value: unknown): value is Model {
  return typeof value === 'object' && value !== null && 'particle' in value;
}

function membersOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export class Sources {
  private readonly program: ts.Program;
  private readonly checker: ts.TypeChecker;

  constructor(files: readonly string[]) {
    const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
    const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
    this.program = ts.createProgram(files, { ...options, types: [] });
    this.checker = this.program.getTypeChecker();
  }

  async modelsIn(file: string): Promise<Declared[]> {
    const values: Record<string, unknown> = await import(pathToFileURL(resolve(file)).href);
    return this.exportsOf(file).flatMap((symbol) => {
      const { name } = symbol;
      const model = values[name];
      if (!/^[A-Z]/.test(name) || !isModel(model)) return [];
      const type = this.field(this.checker.getTypeOfSymbol(symbol), '~value').type;
      const isPublic = symbol.getJsDocTags().some((tag) => tag.name === 'public');
      return { name, file, model, type, meaning: this.meaningOf(symbol), isPublic };
    });
  }

  /** The names of the types that a file exports, by what `spell` gives for them. */
  aliasesIn(file: string): [spelling: string, name: string][] {
    return this.exportsOf(file)
      .filter(({ flags }) => flags & ts.SymbolFlags.TypeAlias)
      .map((symbol) => [this.spell(this.checker.getDeclaredTypeOfSymbol(symbol)), symbol.name]);
  }

  /** A field of an object, in the first branch that can have it. */
  field(object: ts.Type, key: string): FieldSource {
    const { checker } = this;
    for (const branch of membersOf(object)) {
      const symbol = branch.getProperty(key);
      const type = symbol && checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
      if (!type || type.flags & ts.TypeFlags.Never) continue;
      const item = checker.isArrayLikeType(type) ? type.getNumberIndexType() : undefined;
      return { meaning: this.meaningOf(symbol), type: item ?? type };
    }
    throw new Error(`${checker.typeToString(object)} has no field ${key}.`);
  }

  /** The type of a text as source code, the same whatever it is called. */
  spell(type: ts.Type): string {
    if (type.flags & ts.TypeFlags.Boolean) return 'boolean';
    const spellings = membersOf(type).map((member) => {
      if (member.isIntersection())
        return member.getProperty('~instant') ? 'Instant' : '(string & {})';
      return this.checker.typeToString(member, undefined, ts.TypeFormatFlags.NoTruncation);
    });
    return spellings.sort().join(' | ');
  }

  private exportsOf(file: string): ts.Symbol[] {
    const source = this.program.getSourceFile(file);
    const module = source && this.checker.getSymbolAtLocation(source);
    return module ? this.checker.getExportsOfModule(module) : [];
  }

  private meaningOf(symbol: ts.Symbol): string {
    const text = ts.displayPartsToString(symbol.getDocumentationComment(this.checker));
    return text.replace(/\s+/g, ' ').trim();
  }
}
