import { render } from 'preact';
import { controlsCss } from '../panel/index.js';
import { App } from './app.js';
import chromeCss from './chrome.css';
import detailCss from './detail.css';
import galleryCss from './gallery.css';

const style = document.createElement('style');
style.textContent = chromeCss + galleryCss + detailCss + controlsCss;
document.head.append(style);
render(<App />, document.body.appendChild(Object.assign(document.createElement('div'), { id: 'app' })));
