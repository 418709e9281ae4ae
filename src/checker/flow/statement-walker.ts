import { ts } from "../compiler.js";
import type { ExpressionWalker } from "./expression-walker.js";
import { Block, type FlowGraph } from "./graph.js";

/** Walks statements, and adds the paths that their branches, loops and jumps make. */
export class StatementWalker {
  private readonly breaks = new Map<ts.Node | undefined, Block>();
  private readonly continues = new Map<ts.Node | undefined, Block>();

  constructor(
    private readonly graph: FlowGraph,
    private readonly expressions: ExpressionWalker,
  ) {}

  /** Walks a file, a function's body, or any one statement. */
  walk(node: ts.Node | undefined): void {
    if (!node) return;
    if (ts.isExpression(node)) {
      this.expressions.evaluate(node);
    } else if (ts.isVariableDeclaration(node)) {
      this.expressions.bind(node.name, node.initializer);
    } else if (ts.isIfStatement(node)) {
      this.walkIf(node);
    } else if (ts.isIterationStatement(node, false)) {
      this.breakable(node, (exit) => this.walkLoop(node, exit));
    } else if (ts.isSwitchStatement(node)) {
      this.breakable(node, (exit) => this.walkSwitch(node, exit));
    } else if (ts.isLabeledStatement(node)) {
      this.breakable(node, () => this.walk(node.statement));
    } else if (ts.isTryStatement(node)) {
      this.walkTry(node);
    } else if (ts.isBreakOrContinueStatement(node)) {
      const targets = ts.isBreakStatement(node) ? this.breaks : this.continues;
      this.graph.jump(targets.get(jumpTarget(node)));
    } else if (ts.isReturnStatement(node) || ts.isThrowStatement(node)) {
      this.walk(node.expression);
      this.graph.jump();
    } else if (ts.isFunctionLike(node) || ts.isClassLike(node)) {
      this.expressions.visit(node);
    } else {
      ts.forEachChild(node, (child) => this.walk(child));
    }
  }

  /** Takes an `else if` chain in a loop, so that its length costs no stack. */
  private walkIf(node: ts.IfStatement): void {
    const end = new Block();
    let rest: ts.Statement | undefined = node;
    for (; rest && ts.isIfStatement(rest); rest = rest.elseStatement) {
      const [yes, no] = this.expressions.test(rest.expression);
      this.graph.current = yes;
      this.walk(rest.thenStatement);
      this.graph.jump(end);
      this.graph.current = no;
    }
    this.walk(rest);
    this.graph.enter(end);
  }

  private breakable(node: ts.Statement, body: (exit: Block) => void): void {
    const exit = new Block();
    this.breaks.set(node, exit);
    body(exit);
    this.graph.enter(exit);
  }

  private walkLoop(node: ts.IterationStatement, exit: Block): void {
    const { graph, expressions } = this;
    const leaveUnless = (condition: ts.Expression) => {
      const [yes, no] = expressions.test(condition);
      no.leadTo(exit);
      graph.current = yes;
    };

    if (ts.isForStatement(node)) this.walk(node.initializer);
    if (ts.isForInStatement(node)) expressions.evaluate(node.expression);
    if (ts.isForOfStatement(node)) expressions.evaluate(node.expression, expressions.iterate);

    const head = graph.startAfter(graph.current);
    if (ts.isWhileStatement(node)) leaveUnless(node.expression);
    if (ts.isForStatement(node) && node.condition) leaveUnless(node.condition);
    if (ts.isForOfStatement(node) || ts.isForInStatement(node)) {
      head.leadTo(exit);
      graph.startAfter(head);
      if (ts.isVariableDeclarationList(node.initializer)) this.walk(node.initializer);
      else expressions.bind(node.initializer);
    }

    const tail = new Block();
    this.continues.set(node, tail);
    this.walk(node.statement);
    graph.enter(tail);
    if (ts.isForStatement(node)) this.walk(node.incrementor);
    if (ts.isDoStatement(node)) leaveUnless(node.expression);
    graph.jump(head);
  }

  private walkSwitch({ expression, caseBlock }: ts.SwitchStatement, exit: Block): void {
    const { graph } = this;
    this.walk(expression);
    const start = graph.current;
    graph.jump(caseBlock.clauses.some(ts.isDefaultClause) ? undefined : exit);
    for (const clause of caseBlock.clauses) {
      graph.startAfter(start, graph.current);
      this.walk(clause);
    }
  }

  private walkTry(node: ts.TryStatement): void {
    if (node.finallyBlock) this.walkFinally(node.finallyBlock, () => this.walkCatch(node));
    else this.walkCatch(node);
  }

  private walkCatch({ tryBlock, catchClause }: ts.TryStatement): void {
    const { graph } = this;
    const thrown = this.guarded(() => this.walk(tryBlock));
    const completed = graph.current;
    graph.current = thrown;
    graph.step();
    if (catchClause) this.walk(catchClause);
    else graph.jump();
    graph.startAfter(completed, graph.current);
  }

  /** Adds `finally` twice, so that a path which leaves early does not go on after it. */
  private walkFinally(block: ts.Block, body: () => void): void {
    const { graph } = this;
    const leftEarly = this.guarded(body);
    const completed = graph.current;
    graph.current = leftEarly;
    this.walk(block);
    graph.step();
    graph.startAfter(completed);
    this.walk(block);
  }

  /** Adds `body`, and gives a block that every step of it may lead to. */
  private guarded(body: () => void): Block {
    const { graph } = this;
    const outer = graph.handler;
    const handler = new Block();
    graph.handler = handler;
    graph.step();
    body();
    graph.handler = outer;
    return handler;
  }
}

function jumpTarget(jump: ts.BreakOrContinueStatement): ts.Node | undefined {
  const breaks = ts.isBreakStatement(jump);
  const label = jump.label?.text;
  return ts.findAncestor(jump, (node) => {
    const isLoop = ts.isIterationStatement(node, false);
    if (label === undefined) return isLoop || (breaks && ts.isSwitchStatement(node));
    return breaks ? hasLabel(node, label) : isLoop && hasLabel(node.parent, label);
  });
}

function hasLabel(node: ts.Node, label: string): boolean {
  return ts.isLabeledStatement(node) && node.label.text === label;
}
