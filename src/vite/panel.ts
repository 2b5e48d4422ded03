import type { HtmlTagDescriptor, ViteDevServer } from 'vite';
import type { WatchEvent } from '../watch/watch-project.js';

const MOUNT = '/__synapse';

/** The explorer and the panel, on Vite's own server. */
export interface MountedPanel {
  update(event: WatchEvent): void;
  /** What each page needs. Nothing, while the config has `panel: false`. */
  tags(): HtmlTagDescriptor[];
  close(): Promise<void>;
}

export async function mountPanel({ config, middlewares }: ViteDevServer): Promise<MountedPanel> {
  const { createPreviewHandler } = await import('../preview/server/handler.js');
  const { host, allowedHosts } = config.server;
  // `allowedHosts: true` does not carry over: this handler writes files.
  const hosts = [host, allowedHosts].flat().filter((name) => typeof name === 'string');
  const handler = createPreviewHandler({ hosts });
  let isOn = false;

  middlewares.use(MOUNT, (request, response, next) => {
    if (!isOn) next();
    else if (request.originalUrl === MOUNT) response.writeHead(302, { location: `${MOUNT}/` }).end();
    else handler(request, response);
  });

  return {
    update(event: WatchEvent): void {
      if (event.settings) isOn = event.settings.panel !== false;
      if (isOn) handler.update(event);
    },
    tags: () => (isOn ? [{ tag: 'script', attrs: { src: `${MOUNT}/panel.js`, defer: true }, injectTo: 'head' }] : []),
    close: handler.close,
  };
}
