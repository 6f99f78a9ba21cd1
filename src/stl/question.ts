/** Why an algorithm compares two values: what it will conclude from each answer. */
export interface Question {
  readonly ifTrue: string;
  readonly ifFalse: string;
}

export function question(ifTrue: string, ifFalse: string): Question {
  return { ifTrue, ifFalse };
}
