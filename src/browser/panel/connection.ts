import type { BrandCatalog, Catalog } from '../../preview/catalog/types.js';

async function get<T>(url: string): Promise<T> {
  const answer = await fetch(url);
  if (!answer.ok) throw new Error((await answer.json()).error);
  return answer.json();
}

/** The server's catalog, and its brands as they are asked for. */
export class Connection {
  private readonly brands = new Map<string, Promise<BrandCatalog>>();
  private version: Catalog['version'] | undefined;

  constructor(readonly server: string) {}

  async catalog(): Promise<Catalog> {
    const catalog = await get<Catalog>(`${this.server}catalog.json`);
    if (catalog.version !== this.version) this.brands.clear();
    this.version = catalog.version;
    return catalog;
  }

  brand(name: string): Promise<BrandCatalog> {
    const loading = this.brands.get(name) ?? get<BrandCatalog>(`${this.server}brands/${encodeURIComponent(name)}.json`);
    this.brands.set(name, loading);
    loading.catch(() => this.brands.delete(name));
    return loading;
  }

  /** Calls back on connecting, on each build, and when the server goes. Gives a function that stops it. */
  listen(onChange: () => void): () => void {
    let events: EventSource | undefined;
    // A browser has six connections to a host, which the streams of background tabs would use up.
    const follow = (): void => {
      events?.close();
      events = document.hidden ? undefined : new EventSource(`${this.server}events`);
      for (const type of ['message', 'error']) events?.addEventListener(type, onChange);
    };
    follow();
    document.addEventListener('visibilitychange', follow);
    return () => {
      document.removeEventListener('visibilitychange', follow);
      events?.close();
    };
  }

  /** A page cannot tell a refusal from silence, except by a request whose answer it does not ask to read. */
  async explain(thrown: unknown): Promise<string> {
    if (!(thrown instanceof TypeError)) return thrown instanceof Error ? thrown.message : String(thrown);
    const answers = await fetch(`${this.server}healthz`, { mode: 'no-cors' }).then(
      () => true,
      () => false,
    );
    if (!answers) return `${this.server} does not answer. Start it again; your edits are kept.`;
    if (location.protocol === 'file:')
      return 'A page that is opened as a file has no origin to allow. Serve it over HTTP.';
    return `This page's origin is not allowed. Run: synapse preview --allow-origin ${location.origin}`;
  }
}
