import { hashEqualityMismatch } from './checks/hash-equality-mismatch';
import { inconsistentOperators } from './checks/inconsistent-operators';
import { strictWeakOrder } from './checks/strict-weak-order';
import { weakHash } from './checks/weak-hash';
import type { Rule } from './rule';

export const RULES: readonly Rule[] = [strictWeakOrder, inconsistentOperators, hashEqualityMismatch, weakHash];
