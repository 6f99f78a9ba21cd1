import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parser } from '../support/parse';
import { print } from './print';

/** An expression as text with as few parentheses as C++ needs, and as the tree that it stands for. */
interface Sample {
  readonly text: string;
  readonly tree: string;
  readonly level: number;
}

const LOOSEST_FIRST = ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<=>', '<< >>', '+ -', '* / %', '.* ->*'];
const [ASSIGNMENT, PREFIX, POSTFIX] = [-1, LOOSEST_FIRST.length, LOOSEST_FIRST.length + 1];
const BINARY = LOOSEST_FIRST.flatMap((row, level) => row.split(' ').map((operator) => ({ operator, level })));
const TARGETS = [
  ['a', 'a'],
  ['p.x', 'p.x'],
  ['*a++', '(* (post++ a))'],
  ['++*a', '(++ (* a))'],
  ['*++a', '(* (++ a))'],
  ['p.*a', '(.* p a)'],
] as const;
const VARIABLES = 'int a, b, c;';

/** `p.x < a > (b)` is a template for all that one can tell, so the left side of `>` always gets parentheses. */
function at(level: number, sample: Sample): string {
  return sample.level < level ? `(${sample.text})` : sample.text;
}

const { sample } = fc.letrec<{ sample: Sample }>((tie) => ({
  sample: fc.oneof(
    { depthSize: 'medium', maxDepth: 5 },
    fc.constantFrom('a', 'b', 'c', '1', 'p.x', 'q->y').map((text) => ({ text, tree: text, level: POSTFIX })),
    {
      weight: 5,
      arbitrary: fc
        .tuple(tie('sample'), fc.constantFrom(...BINARY), tie('sample'))
        .map(([left, { operator, level }, right]) => ({
          text: `${at(operator === '>' ? level + 1 : level, left)} ${operator} ${at(level + 1, right)}`,
          tree: `(${operator} ${left.tree} ${right.tree})`,
          level,
        })),
    },
    fc.tuple(fc.constantFrom('-', '!', '*', '&', '~', '++'), tie('sample')).map(([operator, operand]) => ({
      text: `${operator} ${at(PREFIX, operand)}`,
      tree: `(${operator} ${operand.tree})`,
      level: PREFIX,
    })),
    tie('sample').map((operand) => ({
      text: `(long) ${at(PREFIX, operand)}`,
      tree: `(cast c :long ${operand.tree})`,
      level: PREFIX,
    })),
    tie('sample').map((operand) => ({
      text: `${at(POSTFIX, operand)}++`,
      tree: `(post++ ${operand.tree})`,
      level: POSTFIX,
    })),
    tie('sample').map((object) => ({
      text: `${at(POSTFIX, object)} ->m()`,
      tree: `(call ${object.tree}->m)`,
      level: POSTFIX,
    })),
    fc.tuple(tie('sample'), tie('sample')).map(([first, second]) => ({
      text: `(${first.text}, ${second.text})`,
      tree: `(, ${first.tree} ${second.tree})`,
      level: POSTFIX,
    })),
    tie('sample').map((inner) => ({ ...inner, text: `(${inner.text})`, level: POSTFIX })),
    fc.tuple(tie('sample'), tie('sample')).map(([first, second]) => ({
      text: `f(${first.text}, ${second.text})`,
      tree: `(call f ${first.tree} ${second.tree})`,
      level: POSTFIX,
    })),
    fc.tuple(tie('sample'), tie('sample')).map(([object, index]) => ({
      text: `${at(POSTFIX, object)}[${index.text}]`,
      tree: `(subscript ${object.tree} ${index.tree})`,
      level: POSTFIX,
    })),
    fc.tuple(tie('sample'), tie('sample'), tie('sample')).map(([condition, whenTrue, whenFalse]) => ({
      text: `${at(0, condition)} ? ${whenTrue.text} : ${whenFalse.text}`,
      tree: `(conditional ${condition.tree} ${whenTrue.tree} ${whenFalse.tree})`,
      level: ASSIGNMENT,
    })),
    fc.tuple(fc.constantFrom(...TARGETS), tie('sample')).map(([[target, targetTree], value]) => ({
      text: `${target} += ${value.text}`,
      tree: `(+= ${targetTree} ${value.tree})`,
      level: ASSIGNMENT,
    })),
  ),
}));

test('any expression is read with the precedence of C++', () => {
  const unit = parser.parse('main.cpp', VARIABLES);
  fc.assert(
    fc.property(sample, ({ text, tree }) => {
      expect(print(parser.parseExpression(text, unit))).toBe(tree);
    }),
    { seed: 1, numRuns: 1500 },
  );
});
