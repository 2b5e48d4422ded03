import { colorsFor } from '../report.js';

/** React picks its slow development build unless NODE_ENV says otherwise. A config must see the user's own value. */
async function loadDashboard(): Promise<typeof import('../../dashboard/dashboard.js')> {
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = 'production';
  try {
    return await import('../../dashboard/dashboard.js');
  } finally {
    if (NODE_ENV === undefined) delete process.env.NODE_ENV;
    else process.env.NODE_ENV = NODE_ENV;
  }
}

export async function run(): Promise<number> {
  const { openDashboard } = await loadDashboard();
  return openDashboard(process.cwd(), colorsFor(process.stdout).isColorSupported);
}
