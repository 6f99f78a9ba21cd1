/** Writes a hash afresh from what the equality compares. */
import { functionBehind } from '../../laws';
import {
  allFields,
  classInfo,
  isCString,
  libraryType,
  plain,
  variableType,
  type FunctionInstance,
  type Hashing,
} from '../../semantics';
import { descendants, type Expression } from '../../syntax';
import { identifyingFields, isPublic } from '../analysis/capabilities';
import { spanning, type Draft } from '../editing/draft';
import { hashBody, type HashedPart } from '../editing/hashes';
import { indentAt, layoutOf, unitOf } from '../editing/layout';
import { Body, type Naming } from './body';
import { callName, exitsIn, isZero, literalValue, resultsOf } from './repair';

/** The operands of nested `&&`, or of nested `||`. */
function joinedBy(operator: '&&' | '||', expression: Expression): Expression[] {
  const isJoin = expression.kind === 'binary' && expression.operator === operator;
  return isJoin ? [...joinedBy(operator, expression.left), ...joinedBy(operator, expression.right)] : [expression];
}

/** What a test that two values agree, or with `!=` that they do not, reads of the first. */
function keysTested(
  test: Expression,
  operator: '==' | '!=',
  body: Body,
): { key: Expression; isText: boolean }[] | undefined {
  const call =
    test.kind === 'unary' && test.operator === '!'
      ? test.operand
      : test.kind === 'binary' && isZero(test.right)
        ? test.left
        : test;
  const isText = call.kind === 'call' && callName(call) === 'strcmp';
  const operands = isText
    ? call.args
    : test.kind === 'binary' && test.operator === operator
      ? [test.left, test.right]
      : [];
  const [left, right] = operands;
  if (!left || !right || !body.areMirrors(left, right)) return undefined;
  const key = body.sideOf(left) === 0 ? left : right;
  const keys = key.kind === 'call' && /^(tie|make_tuple|make_pair)$/.test(callName(key) ?? '') ? key.args : [key];
  return keys.map((part) => ({ key: part, isText }));
}

/** The keys of an equality that is a plain conjunction, spelled for the hash's parameter. */
function comparedParts(equality: FunctionInstance, naming: Naming): HashedPart[] | undefined {
  const body = new Body(equality);
  const exits = exitsIn(body);
  const statements = equality.declaration.body?.statements ?? [];
  const isFlat =
    exits.every(({ value, site }) => value === 0 && statements.includes(site.node)) &&
    statements.length === exits.length + 1;
  const last = resultsOf(body).at(-1);
  if (!isFlat || !last) return undefined;
  const tested = [
    ...exits.flatMap(({ condition }) => joinedBy('||', condition).map((test) => keysTested(test, '!=', body))),
    ...(literalValue(last) === 1 ? [] : joinedBy('&&', last).map((test) => keysTested(test, '==', body))),
  ];
  const parts = tested
    .flatMap((keys) => keys ?? [undefined])
    .map((entry) => {
      const text = entry && body.respell(entry.key, [naming, naming]);
      if (!entry || text === undefined) return undefined;
      const type = plain(body.typeOf(entry.key));
      return { text, type: entry.isText && isCString(type) ? libraryType('string') : type };
    });
  return parts.every((part) => part !== undefined) ? parts : undefined;
}

function canReadPrivateFields(hash: FunctionInstance, { subject }: Hashing): boolean {
  const hasher = hash.symbol.owner?.symbol.name ?? hash.symbol.name;
  const members = classInfo(subject)?.declaration.body?.members ?? [];
  const isNested = hash.symbol.owner?.symbol.scope.classType?.key === subject.key;
  return isNested || members.some((member) => 'isFriend' in member && member.name.last.text === hasher);
}

function partsToHash(hashing: Hashing, hash: FunctionInstance, naming: Naming): HashedPart[] | undefined {
  const { subject } = hashing;
  const equality = functionBehind(hashing.equality);
  const hidden = canReadPrivateFields(hash, hashing) ? [] : allFields(subject).filter((field) => !isPublic(field));
  if (equality?.declaration.body) {
    const readsHidden = descendants(equality.declaration.body).some(
      (node) => node.kind === 'name' && hidden.some(({ name }) => name === node.last.text),
    );
    return readsHidden ? undefined : comparedParts(equality, naming);
  }
  const fields = identifyingFields(subject);
  if (!fields) return [{ text: naming.whole, type: subject }];
  return hidden.length > 0
    ? undefined
    : fields.map((field) => ({ text: naming.prefix + field.name, type: plain(variableType(field)) }));
}

/** Gives a function other statements, on lines of their own if there are several. */
export function replaceBody(
  draft: Draft,
  { declaration, scope }: FunctionInstance,
  lines: readonly string[],
): Draft | undefined {
  const { body } = declaration;
  const [first, last] = [body?.statements[0], body?.statements.at(-1)];
  if (!body || !first || !last) return undefined;
  if (draft.text(body).includes('\n') || lines.length === 1)
    return draft.replaceLines(spanning(first.span, last.span), lines);
  const unit = unitOf(scope.program, body.span.file);
  const { newline, indentUnit } = layoutOf(unit);
  const indent = indentAt(unit.text, body.span.start);
  const inner = lines.map((line) => indent + `\t${line}`.replace(/^\t+/, (tabs) => indentUnit.repeat(tabs.length)));
  return draft.replace(body.span, ['{', ...inner, `${indent}}`].join(newline));
}

/** Replaces the hash's statements. `write` gets the name of the key, which is made up if the parameter has none. */
export function rewriteHash(
  hash: FunctionInstance,
  write: (draft: Draft, naming: Naming) => string[] | undefined,
): Draft | undefined {
  const [parameter] = hash.declaration.parameters;
  if (!parameter) return undefined;
  const draft = new Body(hash).draft();
  const name = parameter.name?.text ?? 'key';
  if (!parameter.name) draft.after(parameter.span, ` ${name}`);
  const type = plain(hash.parameterTypes[0] ?? libraryType('string'));
  const isPointer = type.kind === 'pointer' || (type.kind === 'library' && type.name.endsWith('_ptr'));
  const lines = write(draft, { whole: name, prefix: name + (isPointer ? '->' : '.') });
  return lines && replaceBody(draft, hash, lines);
}

export function statementsHashing(draft: Draft, parts: readonly HashedPart[] | undefined): string[] | undefined {
  const lines = parts?.length ? hashBody(draft, parts) : undefined;
  const single = lines?.length === 3 ? /^seed = seed \* \w+ \+ (.*)$/.exec(lines[1] ?? '')?.[1] : undefined;
  return single === undefined ? lines : [`return ${single}`];
}

export function hashOfComparedParts(hashing: Hashing): Draft | undefined {
  const { hash } = hashing;
  if (hash.kind !== 'function') return undefined;
  return rewriteHash(hash.instance, (draft, naming) =>
    statementsHashing(draft, partsToHash(hashing, hash.instance, naming)),
  );
}
