// Where the browser tests find the built site. docs/publishing.md describes the settings.
import { resolve } from 'node:path';

export const folder = resolve(process.env.SITE_OUT || 'site/dist');
export const base = (process.env.SITE_BASE || '/feijen-post-office').replace(/\/?$/, '/');
export const port = Number(process.env.SITE_PORT || 4322);
export const address = `http://127.0.0.1:${port}${base}`;
