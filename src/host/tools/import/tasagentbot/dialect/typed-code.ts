import { type Written, writtenAt } from '../../../../../checker/advice/written.js';
import { partsOf, type TreeNode } from '../../../../../checker/tree/parts.js';
import type { Expression } from '../../../../../checker/tree/tree.js';
import { SourceFile, type Span } from '../../../../../diagnostics/source-file.js';
import { Script } from '../../../../../engine/script.js';
import { nodesIn, type Walked } from '../../../../../parser/walk.js';
import { CONSTRUCTOR } from '../../../../../types/members.js';
import type { Type } from '../../../../../types/type.js';
import { editorRegistry } from '../../../checking/diagnose-text.js';

/** A script as the checker has read it, mistakes and all. */
export class TypedCode {
  readonly file: SourceFile;
  readonly script: Script;
  /** Of all its functions. A lambda's can come several times. */
  readonly expressions: Expression[] = [];

  constructor(text: string) {
    this.file = new SourceFile('', text);
    this.script = new Script(this.file, editorRegistry(), { keepsSyntax: true });
    const pending: TreeNode[] = this.script.checked.scope.codes.flatMap(({ body }) => body ?? []);
    for (let node = pending.pop(); node; node = pending.pop()) {
      if ('type' in node) this.expressions.push(node);
      for (const part of partsOf(node)) pending.push(part);
    }
  }

  written(span: Span): Written | undefined {
    return writtenAt({ script: this.script.checked.scope }, span);
  }

  syntax(): Iterable<Walked> {
    return nodesIn(this.script.checked.scope.written.root);
  }

  quote(span: Span): string {
    return `\`${this.file.textOf(span).replace(/\s+/g, ' ')}\``;
  }
}

/** The value as it was before the checker converted it. */
export function unconverted(value: Expression): Expression {
  const isImplied = value.kind === 'convert' && value.span.start === value.operand.span.start;
  return isImplied ? unconverted(value.operand) : value;
}

export function isLibraryType({ definition }: Type, ...names: string[]): boolean {
  return names.includes(definition.name) && !definition.options.isDeclaredByScript;
}

export function isDepletable(value: Expression | undefined): value is Expression {
  return (
    value !== undefined && isLibraryType(unconverted(value).type, 'DepletableList', 'DepletableBag', 'IDepletable')
  );
}

export function isNew(node: Expression, typeName: string): boolean {
  return node.kind === 'call' && node.method.name === CONSTRUCTOR && isLibraryType(node.type, typeName);
}
