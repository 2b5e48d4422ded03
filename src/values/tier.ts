/** Lowest first. A token may refer to its own tier and to those below it. */
export const TIERS = ['shared', 'core', 'semantic', 'component'] as const;

export type Tier = (typeof TIERS)[number];

export function rankOf(tier: Tier): number {
  return TIERS.indexOf(tier);
}
