<script lang="ts" module>
  const PATHS = {
    back: 'M13 8H3m4-4L3 8l4 4',
    forward: 'M3 8h10M9 4l4 4-4 4',
    up: 'M8 13V3M4 7l4-4 4 4',
    chevron: 'm4.5 6.5 3.5 3.5 3.5-3.5',
    close: 'm4 4 8 8m0-8-8 8',
    check: 'm3.5 8.5 3 3 6-7',
    question: 'M5.7 6a2.3 2.3 0 1 1 3.5 2c-.8.5-1.2.9-1.2 1.8M8 12.4v.1',
    plus: 'M8 3.5v9M3.5 8h9',
    minus: 'M3.5 8h9',
    search: 'M7 11.5a4.5 4.5 0 1 0 0-9 4.5 4.5 0 0 0 0 9Zm3.3-1.2 3.2 3.2',
    folder: 'M2 4.5a1 1 0 0 1 1-1h3l1.5 1.5H13a1 1 0 0 1 1 1v5.5a1 1 0 0 1-1 1H3a1 1 0 0 1-1-1Z',
    file: 'M9 2H4.5a1 1 0 0 0-1 1v10a1 1 0 0 0 1 1h7a1 1 0 0 0 1-1V5.5Zm0 0v3.5h3.5',
    command: 'm3 4.5 4 3.5-4 3.5M8.5 12H13',
    rule: 'M8 2 3 4v4c0 3 2.2 5 5 6 2.8-1 5-3 5-6V4Z',
    settings:
      'M2.5 5H8m3.5 0h2m-11 6h2M8 11h5.5M9.75 3.25a1.75 1.75 0 1 0 0 3.5 1.75 1.75 0 0 0 0-3.5Zm-3.5 6a1.75 1.75 0 1 0 0 3.5 1.75 1.75 0 0 0 0-3.5Z',
    external: 'M9.5 2.5h4v4m0-4L8 8m3.5 1.5v3a1 1 0 0 1-1 1h-7a1 1 0 0 1-1-1v-7a1 1 0 0 1 1-1h3',
    fit: 'M2.5 6V2.5H6m4 0h3.5V6m0 4v3.5H10m-4 0H2.5V10',
    copy: 'M5.5 5.5h8v8h-8Zm5-3h-8v8',
  };

  export type IconName = keyof typeof PATHS;
</script>

<script lang="ts">
  const { name, size = 16 }: { name: IconName; size?: number } = $props();
</script>

<svg width={size} height={size} viewBox="0 0 16 16" aria-hidden="true"><path d={PATHS[name]} /></svg>

<style>
  svg {
    flex: none;
    fill: none;
    stroke: currentColor;
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-width: 1.4;
  }
</style>
