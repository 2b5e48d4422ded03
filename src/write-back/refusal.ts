/** Why an edit is not made. The message is for the user, and nothing has been written. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly kind: 'invalid' | 'stale' | 'failed' = 'invalid',
  ) {
    super(message);
  }
}
