/** What a function touches, with all that it calls, as far as the text shows. */
import {
  argumentOf,
  closureType,
  innerScope,
  instantiate,
  isLibraryFunction,
  resolveCall,
  resolveOperator,
  thisType,
  typeOf,
  variableOf,
  type ClassType,
  type FunctionInstance,
  type Scope,
  type VariableSymbol,
} from '../../semantics';
import { childrenOf, spanContains, type CallExpression, type Expression, type Node } from '../../syntax';
import { isRandomSource } from './conventions';

/** A comparator that reaches more functions than this is scanned only in part. */
const MAX_FUNCTIONS = 40;

const RANDOM_TYPES = /^(mt19937|minstd_rand|default_random_engine|random_device|ranlux|knuth_b)|_distribution$/;

export interface Footprint {
  /** Fields of any object. */
  readonly fields: Set<VariableSymbol>;
  /** Fields that are named through `this`, with the class of `*this`. */
  readonly ownFields: Map<VariableSymbol, ClassType>;
  /** Captured, global and static variables. */
  readonly outside: Set<VariableSymbol>;
  readonly functions: Set<FunctionInstance>;
  /** It draws random numbers or assigns an outside variable. */
  hasEffects: boolean;
  /** Every call was followed or belongs to the library. */
  isComplete: boolean;
}

export function drawsRandomNumber(call: CallExpression, scope: Scope): boolean {
  const { callee } = call;
  const target = resolveCall(call, scope);
  if (target.kind === 'function' || target.kind === 'construct') return false;
  if (callee.kind === 'reference' && call.args.length <= 2 && isRandomSource(callee.name.last.text)) return true;
  const type = callee.kind === 'member' && target.kind === 'library-method' ? undefined : typeOf(callee, scope);
  return type?.kind === 'library' && RANDOM_TYPES.test(type.name);
}

function assignedBy(node: Node): Expression | undefined {
  if (node.kind === 'assignment') return node.target;
  return node.kind === 'unary' && (node.operator === '++' || node.operator === '--') ? node.operand : undefined;
}

function isReachedThroughThis(field: Expression): boolean {
  return field.kind !== 'member' || field.object.kind === 'this';
}

class Scanner {
  readonly footprint: Footprint = {
    fields: new Set(),
    ownFields: new Map(),
    outside: new Set(),
    functions: new Set(),
    hasEffects: false,
    isComplete: true,
  };

  enter(instance: FunctionInstance): void {
    const { functions } = this.footprint;
    if (functions.has(instance)) return;
    const { body } = instance.declaration;
    if (!body || functions.size >= MAX_FUNCTIONS) {
      this.footprint.isComplete = false;
      return;
    }
    functions.add(instance);
    this.visit(body, instance.scope);
  }

  private visit(node: Node, outer: Scope): void {
    if (node.kind === 'lambda') return this.enter(instantiate(closureType(node, outer).call));
    if (node.kind === 'class' || node.kind === 'function') return;
    const scope = innerScope(node, outer);
    if (node.kind === 'unreadable') this.footprint.isComplete = false;
    if (node.kind === 'reference' || node.kind === 'member') this.noteVariable(node, scope);
    if (node.kind === 'call') this.followCall(node, scope);
    if (node.kind === 'binary') this.followOperator(node.operator, [node.left, node.right], scope);
    if (node.kind === 'subscript') this.followOperator('[]', [node.object, node.index], scope);
    const assigned = assignedBy(node);
    const variable = assigned && variableOf(assigned, scope);
    const isOwnField = variable?.storage === 'field' && assigned !== undefined && isReachedThroughThis(assigned);
    if (variable && (isOwnField || this.isOutside(variable))) this.footprint.hasEffects = true;
    for (const child of childrenOf(node)) this.visit(child, scope);
  }

  private isOutside(variable: VariableSymbol): boolean {
    if (variable.storage === 'field') return false;
    if (variable.storage === 'static' || variable.storage === 'capture') return true;
    const { span } = variable.declaration;
    return ![...this.footprint.functions].some(({ declaration }) => spanContains(declaration.span, span));
  }

  private noteVariable(expression: Expression, scope: Scope): void {
    const variable = variableOf(expression, scope);
    if (!variable) return;
    if (this.isOutside(variable)) this.footprint.outside.add(variable);
    if (variable.storage !== 'field') return;
    this.footprint.fields.add(variable);
    const owner = isReachedThroughThis(expression) ? thisType(scope) : undefined;
    if (owner) this.footprint.ownFields.set(variable, owner);
  }

  private followCall(call: CallExpression, scope: Scope): void {
    const target = resolveCall(call, scope);
    if (target.kind === 'function') this.enter(target.instance);
    const isUndeclared = target.kind === 'library' && !isLibraryFunction(target.name);
    if (isUndeclared || target.kind === 'unknown' || target.kind === 'indirect') this.footprint.isComplete = false;
    if (drawsRandomNumber(call, scope)) this.footprint.hasEffects = true;
  }

  private followOperator(operator: string, operands: readonly Expression[], scope: Scope): void {
    if (!operands.some((operand) => typeOf(operand, scope).kind === 'class')) return;
    const args = operands.map((operand) => argumentOf(operand, scope));
    const call = resolveOperator(operator, args, scope);
    if (call) this.enter(call.instance);
  }
}

const footprints = new WeakMap<FunctionInstance, Footprint>();

export function footprintOf(instance: FunctionInstance): Readonly<Footprint> {
  let footprint = footprints.get(instance);
  if (!footprint) {
    const scanner = new Scanner();
    scanner.enter(instance);
    footprint = scanner.footprint;
    footprints.set(instance, footprint);
  }
  return footprint;
}
