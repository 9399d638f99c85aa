import { NOWHERE, type Path, type Position } from '../../issues.js';
import { isBodyKey } from '../../model/slot.js';
import type { RuleSite } from '../rule-runner.js';

/** An object that is being written: where it is in the value, and in the document. */
export class Site implements RuleSite {
  readonly parent: Site | undefined;
  readonly key: string;
  readonly index: number | undefined;
  /** The name of the element that the object's fields go into. */
  readonly name: string;
  /** That element's namespace, which its children take. */
  readonly namespace: string;
  readonly defaultNamespace: string;
  /** The line break and indentation before each child. */
  readonly margin: string;

  constructor(
    parent: Site | undefined,
    key: string,
    index: number | undefined,
    element: Pick<Site, 'name' | 'namespace' | 'defaultNamespace' | 'margin'>,
  ) {
    this.parent = parent;
    this.key = key;
    this.index = index;
    this.name = element.name;
    this.namespace = element.namespace;
    this.defaultNamespace = element.defaultNamespace;
    this.margin = element.margin;
  }

  path(): Path {
    if (!this.parent || this.key === '' || isBodyKey(this.key)) return [];
    return this.parent.pathTo(this.key, this.index);
  }

  pathTo(key: string, index?: number): Path {
    return index === undefined ? [...this.path(), key] : [...this.path(), key, index];
  }

  locate(path: Path): Position & { readonly path: Path } {
    return { path: [...this.path(), ...path], ...NOWHERE };
  }
}
