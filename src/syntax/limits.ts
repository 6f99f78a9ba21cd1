/** Brackets, statements or template arguments inside each other. Compilers promise 256 levels too. */
export const MAX_NESTING = 256;

/** Levels of one statement's tree, as in a long `a + b + …`. Later layers recurse over it on the JavaScript stack. */
export const MAX_TREE_DEPTH = 600;

/** Tokens of one statement outside its braces. Error recovery in the grammar is slower than linear. */
export const MAX_STATEMENT_WORDS = 10_000;

/** Tokens that one macro call may produce, with all the calls that it leads to. X-macro tables reach thousands. */
export const MAX_EXPANSION_TOKENS = 100_000;

/** Tokens that all the macro calls of a file may produce together. */
export const MAX_FILE_EXPANSION_TOKENS = 2_000_000;
