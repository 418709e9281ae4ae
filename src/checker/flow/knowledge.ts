import type { ts } from "../compiler.js";
import type { Assignments } from "../source/assignments.js";
import type { Resolver } from "../source/resolver.js";
import type { Shapes } from "../source/shapes.js";
import type { Implementation } from "../source/syntax.js";
import type { Place, Places } from "./places.js";
import type { Answer, Read } from "./trace.js";

/** Code with paths of its own. */
export type Scope = ts.SourceFile | Implementation;

/** What a function does to the places around it. */
export interface Effects {
  /** Its first read of each value that it finds there. */
  readonly reads: ReadonlyMap<Place, Read>;
  readonly writes: readonly Place[];
}

/** What the tracing of one function may ask about the rest of the program. */
export interface Knowledge {
  readonly resolver: Resolver;
  readonly shapes: Shapes;
  readonly assignments: Assignments;
  readonly places: Places;
  /** How a function reads the argument that `parameter` receives, or a part of it, if its code says. */
  followParameter(parameter: ts.ParameterDeclaration, path?: readonly string[]): Answer | undefined;
  /** What a call of `callee` does to the variables that it closes over, and to `this`. */
  effectsOf(callee: Implementation): Effects;
}
