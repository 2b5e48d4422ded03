/** Whether a person is there to answer. Nothing waits for input otherwise. */
export function isInteractive(): boolean {
  const { CI = '', TERM } = process.env;
  const isCi = !['', '0', 'false'].includes(CI);
  return process.stdin.isTTY === true && process.stdout.isTTY === true && TERM !== 'dumb' && !isCi;
}
