/** The pattern of a shadcn/ui stylesheet, with a second theme that combines with dark. */
export const SHADCN = `@import "tailwindcss";
@custom-variant dark (&:is(.dark *));

@theme inline {
  --color-background: var(--background);
  --color-primary: var(--primary);
  --color-primary-foreground: var(--primary-foreground);
  --color-ring: --alpha(var(--primary) / 50%);
  --color-border: hsl(var(--border));
  --color-link: var(--link, var(--color-sky-600));
  --radius-sm: calc(var(--radius) - 4px);
  --radius-lg: var(--radius);
}
:root {
  --radius: 0.625rem;
  --background: oklch(1 0 0);
  --primary: var(--color-zinc-900);
  --primary-foreground: var(--background);
  --border: 240 6% 90%;
}
.dark {
  --background: oklch(0.145 0 0);
  --primary: var(--color-zinc-200);
  --border: 240 4% 16%;
  --link: #7dd3fc;
}
.theme-blue {
  --primary: var(--color-blue-600);
  --radius: 1rem;
  &.dark { --primary: var(--color-blue-400); }
}
`;
