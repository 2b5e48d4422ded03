import { accessSync, chmodSync, constants, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';

/** Gives a user's file new text whole or not at all. A link stays a link, and a read-only file is refused. */
export function replaceFile(path: string, text: string): void {
  const real = realpathSync(path);
  accessSync(real, constants.W_OK);
  const draft = `${real}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, text);
    chmodSync(draft, statSync(real).mode);
    renameSync(draft, real);
  } finally {
    rmSync(draft, { force: true });
  }
}
