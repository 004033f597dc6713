import { h, render } from 'preact';
import { App } from './app.js';
import { stayConnected } from './state/connection.js';

void stayConnected();
render(h(App, null), document.body);
