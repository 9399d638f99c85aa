import type { Issue } from '../issues.js';
import type { DeepPartial } from '../model/types.js';
import type { CodeList } from '../values/code-lists.js';
import type { XmlOptions } from '../xml/xml-reader.js';

/**
 * What reading and writing both take. `Own` is the type of a profile that the caller made, and `Name`
 * has the names that an editor offers.
 */
export interface CommonOptions<Own = never, Name = never> {
  /** Whether to check what the standard's text adds to its grammar. Default `true`. */
  readonly rules?: boolean;
  /** One partner's demands, by name. They are checked even with `rules: false`. */
  readonly profile?: (string & {}) | (Name & string) | Own;
  /** Lists made with `extend`. Each stands in for the list it was made from. */
  readonly codeLists?: readonly CodeList[];
  /** The namespace that a partner uses in place of the standard's; `''` for none. */
  readonly namespace?: string;
  /** The root element's name, for a message whose root name is only inferred. */
  readonly root?: string;
}

/** How much is forgiven on reading. */
export type Mode = 'strict' | 'tolerant' | 'lenient';

/** The modes that give a whole value. */
export type WholeMode = 'strict' | 'tolerant';

/** What reading a `T` gives in the mode `M`. */
export type ReadAs<T, M extends Mode> = 'lenient' extends M ? DeepPartial<T> : T;

export interface DecodeOptions<Own = never, M extends Mode = WholeMode, Name = never>
  extends CommonOptions<Own, Name>,
    XmlOptions {
  /**
   * `tolerant`, the default, repairs what has only one meaning, since partners' messages are often
   * invalid. `strict` makes an error of everything that the schema forbids. `lenient` makes a
   * warning of what is missing, clashes or cannot be read, so any part of the value may be absent.
   */
  readonly mode?: M;
}

export interface EncodeOptions<Own = never, Name = never> extends CommonOptions<Own, Name> {
  /** Spaces for each level, or the white space itself. Default: none, as machines read it. */
  readonly indent?: number | string;
  /** Writes `$unknown` back in place, for a relay. Default `false`, since it is not valid. */
  readonly keepUnknown?: boolean;
  /** A prefix for the message's namespace. Default: none, unless the children are unqualified. */
  readonly prefix?: string;
  /**
   * Whether elements that the schema leaves unqualified are put in the root's namespace, for a
   * partner who wants that. Default: only when `namespace` is not the standard's.
   */
  readonly qualified?: boolean;
  /** Other spellings of element names to write, such as `CustomerId`. Only known ones count. */
  readonly aliases?: readonly string[];
  /** Whether to begin with the XML declaration. Default `true`. */
  readonly declaration?: boolean;
  /** Whether to write the DOCTYPE of a standard that has one. Default `true`. */
  readonly doctype?: boolean;
  /** Receives the warnings of rules and profiles, which do not stop the writing. */
  readonly onWarning?: (issue: Issue) => void;
}

export interface NormalizeOptions<Own = never, Repairs extends boolean = boolean, Name = never>
  extends EncodeOptions<Own, Name> {
  /**
   * Repairs a text that has only one meaning, as tolerant reading does: `25.03.2026`, `1.250,50`,
   * `eur`. Each repair goes to `onWarning`. Default `false`.
   */
  readonly repair?: Repairs;
}
