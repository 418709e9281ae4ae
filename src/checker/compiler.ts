import type { ts as api } from "ts-morph";

/** TypeScript's JavaScript API, of any version from 5.4 to 6. */
export type Compiler = typeof api;

/**
 * The compiler that made the program being checked, for the length of a {@link withCompiler}.
 *
 * Each version numbers its kinds and flags differently, so no other copy can read that program. For the
 * same reason, nothing may be taken from it while a module loads.
 */
export let ts: Compiler;

/** Runs `work`, which must be synchronous, with {@link ts} standing for `compiler`. */
export function withCompiler<T>(compiler: Compiler, work: () => T): T {
  const outer = ts;
  ts = compiler;
  try {
    return work();
  } finally {
    ts = outer;
  }
}

/** The compiler's types that the analysis names. */
export declare namespace ts {
  type AssertionExpression = api.AssertionExpression;
  type BinaryExpression = api.BinaryExpression;
  type BindingElement = api.BindingElement;
  type BindingName = api.BindingName;
  type Block = api.Block;
  type BreakOrContinueStatement = api.BreakOrContinueStatement;
  type CallExpression = api.CallExpression;
  type ConciseBody = api.ConciseBody;
  type Declaration = api.Declaration;
  type Expression = api.Expression;
  type FunctionLikeDeclaration = api.FunctionLikeDeclaration;
  type IfStatement = api.IfStatement;
  type IterationStatement = api.IterationStatement;
  type MemberName = api.MemberName;
  type NewExpression = api.NewExpression;
  type Node = api.Node;
  type ObjectLiteralExpression = api.ObjectLiteralExpression;
  type ParameterDeclaration = api.ParameterDeclaration;
  type ParenthesizedExpression = api.ParenthesizedExpression;
  type Program = api.Program;
  type PropertyDeclaration = api.PropertyDeclaration;
  type Signature = api.Signature;
  type SourceFile = api.SourceFile;
  type SpreadElement = api.SpreadElement;
  type Statement = api.Statement;
  type SwitchStatement = api.SwitchStatement;
  type Symbol = api.Symbol;
  type TryStatement = api.TryStatement;
  type Type = api.Type;
  type TypeChecker = api.TypeChecker;
  type TypeReference = api.TypeReference;
  type VariableDeclaration = api.VariableDeclaration;
}
