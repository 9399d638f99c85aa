/** A schema and all that it includes and imports, as files of one folder. */
export interface SchemaFiles {
  /** The name of the file to begin with. */
  readonly entry: string;
  /** Each file's text by its name. */
  readonly files: ReadonlyMap<string, string>;
}
