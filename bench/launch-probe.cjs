// Starts Edgewise, or an empty window, and prints a line once what was waited for has been painted.
const { app, BrowserWindow } = require('electron');

const empty = !process.env.PROBE_SELECTOR;
const painted = (selector) => `new Promise((resolve) => {
  const look = () => requestAnimationFrame(document.querySelector('${selector}') ? resolve : look);
  look();
})`;

app.once('browser-window-created', (_event, { webContents }) => {
  webContents.once('dom-ready', async () => {
    await webContents.executeJavaScript(painted(process.env.PROBE_SELECTOR || 'body'));
    console.log('painted');
    app.quit();
  });
});

if (empty) {
  app.setPath('userData', process.env.EDGEWISE_HOME);
  app
    .whenReady()
    .then(() => new BrowserWindow({ width: 1360, height: 880 }).loadURL('data:text/html,<body>'));
} else {
  require('../dist/electron/main.cjs');
}
