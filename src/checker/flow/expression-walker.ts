import { ts } from "../compiler.js";
import { assignedTargets } from "../source/assignments.js";
import {
  alternatives,
  type Call,
  type Cast,
  type Implementation,
  isAssignment,
  isCall,
  isCast,
  isImplementation,
  operatorOf,
  unwrap,
} from "../source/syntax.js";
import type { Block, FlowGraph } from "./graph.js";

/** Is told what a function does. At each call, `graph.current` is the block where it happens. */
export interface Listener {
  /** Syntax iterates the value: a loop, a spread, an array pattern or `yield*`. */
  iterate(value: ts.Expression): void;
  pass(value: ts.Expression, call: Call, index: number): void;
  /** A call runs, after its arguments. */
  call(call: Call): void;
  /** `target` gets `value`, or else something unknown. */
  assign(target: ts.Expression, value?: ts.Expression): void;
  /** From here on, `condition` is known to be `outcome`. */
  assume(condition: ts.Expression, outcome: boolean): void;
  /** A nested function is made. Its body is not walked. */
  create(closure: Implementation): void;
  /** Whether the type of a value allows it to be one-shot. */
  mayBeOneShot(value: ts.Expression): boolean;
}

type Use = (value: ts.Expression) => void;

/** Walks expressions in the order in which they are evaluated, branching where they do. */
export class ExpressionWalker {
  /** The use that iterates a value. */
  readonly iterate: Use = (value) => this.listener.iterate(value);

  constructor(
    private readonly graph: FlowGraph,
    private readonly listener: Listener,
  ) {}

  /** Evaluates an expression, and gives `use` each value it may have, on that value's own path. */
  evaluate(expression: ts.Expression, use?: Use): void {
    const node = unwrap(expression);
    if (ts.isConditionalExpression(node)) {
      this.branch(
        node.condition,
        () => this.evaluate(node.whenTrue, use),
        () => this.evaluate(node.whenFalse, use),
      );
    } else if (ts.isBinaryExpression(node)) {
      this.binary(node, use);
    } else if (castsChoice(node) && this.listener.mayBeOneShot(node)) {
      this.evaluate(node.expression, use);
    } else {
      this.visit(node);
      use?.(node);
    }
  }

  /** Tests a condition, adds a branch for each outcome, and joins them. */
  branch(condition: ts.Expression, whenTrue: () => void, whenFalse?: () => void): void {
    const [yes, no] = this.test(condition);
    this.graph.current = yes;
    whenTrue();
    const end = this.graph.current;
    this.graph.current = no;
    whenFalse?.();
    this.graph.startAfter(end, this.graph.current);
  }

  /** Evaluates a condition, and gives the blocks in which it has proved true and false. */
  test(condition: ts.Expression): [yes: Block, no: Block] {
    const { graph } = this;
    const node = unwrap(condition);
    if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
      const [yes, no] = this.test(node.operand);
      return [no, yes];
    }
    if (ts.isBinaryExpression(node) && ["&&", "||"].includes(operatorOf(node))) {
      const both = operatorOf(node) === "&&";
      const [leftYes, leftNo] = this.test(node.left);
      graph.current = both ? leftYes : leftNo;
      const [yes, no] = this.test(node.right);
      return both ? [yes, graph.startAfter(leftNo, no)] : [graph.startAfter(leftYes, yes), no];
    }

    this.evaluate(node);
    const tested = graph.current;
    const assuming = (outcome: boolean) => {
      const impossible =
        node.kind === (outcome ? ts.SyntaxKind.FalseKeyword : ts.SyntaxKind.TrueKeyword);
      if (impossible) return graph.startAfter();
      graph.startAfter(tested);
      this.listener.assume(node, outcome);
      return graph.current;
    };
    return [assuming(true), assuming(false)];
  }

  /** Gives a value to the names of a declaration or the left side of an assignment. */
  bind(target: ts.BindingName | ts.Expression, value?: ts.Expression): void {
    const iterates = ts.isArrayBindingPattern(target) || ts.isArrayLiteralExpression(target);
    if (value) this.evaluate(value, iterates ? this.iterate : undefined);

    if (ts.isArrayBindingPattern(target) || ts.isObjectBindingPattern(target)) {
      for (const element of target.elements) {
        if (ts.isBindingElement(element)) this.bind(element.name);
      }
    } else {
      for (const part of assignedTargets(target)) {
        this.visit(part);
        this.listener.assign(part, part === target ? value : undefined);
      }
    }
  }

  /** Evaluates whatever expressions `node` holds. */
  visit(node: ts.Node): void {
    if (isImplementation(node)) {
      this.listener.create(node);
    } else if (isCall(node)) {
      this.evaluate(node.expression);
      for (const [index, argument] of (node.arguments ?? []).entries()) {
        this.evaluate(argument, (value) => this.listener.pass(value, node, index));
      }
      this.listener.call(node);
    } else if (ts.isSpreadElement(node) || (ts.isYieldExpression(node) && node.asteriskToken)) {
      if (node.expression) this.evaluate(node.expression, this.iterate);
    } else if (!ts.isTypeNode(node)) {
      ts.forEachChild(node, (child) =>
        ts.isExpression(child) ? this.evaluate(child) : this.visit(child),
      );
    }
  }

  private binary(node: ts.BinaryExpression, use: Use | undefined): void {
    const { left, right } = node;
    const evaluateRight = () => this.evaluate(right, use);
    switch (operatorOf(node)) {
      case "&&":
        this.branch(left, evaluateRight);
        break;
      case "||":
      case "??":
        this.branch(left, () => use?.(unwrap(left)), evaluateRight);
        break;
      case ",":
        this.evaluate(left);
        evaluateRight();
        break;
      case "=":
        this.bind(left, right);
        use?.(left);
        break;
      default:
        if (isAssignment(node)) this.graph.oneOrNone(() => this.bind(left, right));
        else for (const operand of operands(node)) this.evaluate(operand);
    }
  }
}

/** As in `(xs ?? []) as Iterable<number>`, where only the values inside the cast have names. */
function castsChoice(node: ts.Expression): node is Cast {
  return isCast(node) && alternatives(node.expression).length > 1;
}

/** The terms of `a + b + c + …`, found with a loop since generated code joins thousands. */
function operands(node: ts.BinaryExpression): ts.Expression[] {
  const terms = [node.right];
  let rest = node.left;
  while (ts.isBinaryExpression(rest) && operatorOf(rest) === operatorOf(node)) {
    terms.push(rest.right);
    rest = rest.left;
  }
  return [rest, ...terms.reverse()];
}
