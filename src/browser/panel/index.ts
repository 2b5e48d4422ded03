// What the explorer shares with the panel. Its page needs `controlsCss`, whose colours follow `color-scheme`.
export { default as controlsCss } from './controls.css';
export { EditBar } from './edit-bar.js';
export { EditStore, useEdits } from './store.js';
export { TokenControl } from './token-control.js';
