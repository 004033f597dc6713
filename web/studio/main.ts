import { h, render } from 'preact';
import { App } from './app.js';
import { catchDrops } from './media/drops.js';
import { ignoreSecondClicks } from './parts/double-clicks.js';
import { stayConnected } from './state/connection.js';

catchDrops();
ignoreSecondClicks();
void stayConnected();
render(h(App, null), document.body);
