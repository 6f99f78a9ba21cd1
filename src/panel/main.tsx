import '@vscode/codicons/dist/codicon.css';
import '../../media/controls.css';
import '../../media/layout.css';
import '../../media/playback.css';
import '../../media/picture.css';
import '../../media/counterexample.css';
import { render } from 'preact';
import { App } from './app';
import { Host } from './host';
import { Runner } from './runner';
import { restoredState } from './state';

const host = new Host();
const stopListening = host.listen((message) => {
  if (message.type !== 'start') return;
  stopListening();
  const root = document.body.appendChild(document.createElement('div'));
  render(<App host={host} runner={new Runner(message.workerScript)} restored={restoredState(message.state)} />, root);
});
host.post({ type: 'ready' });
