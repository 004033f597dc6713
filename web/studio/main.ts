import { h, render } from 'preact';
import { App } from './app.js';
import { catchDrops } from './media/drops.js';
import { stayConnected } from './state/connection.js';

catchDrops();
void stayConnected();
render(h(App, null), document.body);
