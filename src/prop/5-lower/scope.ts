import type * as js from "estree";
import * as b from "../../core/builders.js";
import { variableName } from "../../core/names.js";
import { ModuleScope } from "../../core/scope.js";
import type { Source } from "../../core/source.js";
import type { Variable } from "../tree/ast.js";

export class Scope extends ModuleScope {
  readonly inputs = this.free("inputs");
  usesPartial = false;

  constructor(variables: Variable[], source: Source) {
    super(
      variables.map(({ name }) => name),
      source,
    );
  }

  variable({ name }: { name: string }): js.Identifier {
    return b.identifier(variableName(name));
  }

  /** Holds the result so far of a very long chain of operators. */
  partial(): js.Identifier {
    this.usesPartial = true;
    return b.identifier(this.free("partial"));
  }
}
