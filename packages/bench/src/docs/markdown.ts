export function markdownTable([header = [], ...body]: readonly (readonly (string | number)[])[]): string {
  const line = (row: readonly (string | number)[]): string =>
    `| ${row.map((cell) => `${cell}`.replace(/[|*<]/g, '\\$&')).join(' | ')} |`;
  return [line(header), line(header.map(() => '---')), ...body.map(line)].join('\n');
}

export const code = (text: string): string => (text ? `\`${text}\`` : '');

const BLOCK = /(<!-- (\w+)(?:: ([^>]*?))? -->\n)[\s\S]*?(<!-- \/\2 -->)/g;

/** Rewrites what stands between `<!-- kind: arguments -->` and `<!-- /kind -->`. */
export function fillBlocks(page: string, render: (kind: string, args: string[]) => string): string {
  return page.replace(
    BLOCK,
    (_, opening: string, kind: string, args: string | undefined, closing: string) =>
      `${opening}${render(kind, args?.split(/\s+/) ?? [])}\n${closing}`,
  );
}
