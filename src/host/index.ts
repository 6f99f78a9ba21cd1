/** How files reach the core, for the command line, the language server and the extension alike. */
export { documentOf, Documents, editsByFile } from './documents';
export { decodeFile, encodeLike, type DecodedFile } from './encoding';
export { loadGrammar } from './grammar';
export { cppBlocks } from './markdown';
export { CPP_FILES_GLOB, isMarkdownFile } from './source-files';
