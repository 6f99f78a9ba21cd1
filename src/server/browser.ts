/** The server as a web worker. Its first message holds the parser's binaries, and the rest are LSP. */
import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser';
import type { ParserBinaries } from '../syntax/parser';
import { startServer } from './server';

self.onmessage = ({ data }: MessageEvent<ParserBinaries>) => {
  const connection = createConnection(new BrowserMessageReader(self), new BrowserMessageWriter(self));
  startServer(connection, { binaries: Promise.resolve(data) });
};
