import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { catalogue, quoted, UsageError } from '@shiftadd/golden';
import { indexSources } from '@shiftadd/rtl';
import { CORE_NAME, findUpwards, PACKAGE_ROOT, PROJECT_FILE, PROJECT_FORMAT_VERSION } from './project.ts';

type Texts = Record<string, string>;

const REGISTRY = 'packages/golden/src/cores/index.ts';
const VENDORED = 'vendor/shiftadd.tgz';
const LONGEST_NAME = 40;

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

function template(path: string, values: Texts = {}): string {
  const text = readFileSync(new URL(`../../templates/${path}.txt`, import.meta.url), 'utf8');
  return text.replace(/__([A-Z]+)__/g, (_, key: string) => values[key] ?? '');
}

/** Writes all the files, or none if one of them is there already. Returns their paths. */
function create(root: string, files: Texts): string[] {
  const paths = Object.keys(files).map((name) => join(root, name));
  const taken = paths.find((path) => existsSync(path));
  if (taken) throw new UsageError(`${taken} exists already.`, 'Choose another name; nothing was written.');
  try {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), text);
    }
  } catch (error) {
    throw new UsageError(
      `Cannot write to ${root}: ${(error as Error).message}.`,
      'Choose a folder that you can write to.',
    );
  }
  return paths;
}

function requireName(kind: string, name: string): void {
  if (CORE_NAME.test(name) && name.length <= LONGEST_NAME) return;
  throw new UsageError(
    `${quoted(name)} cannot name a ${kind}.`,
    `Use up to ${LONGEST_NAME} lower-case letters, digits and dashes, starting with a letter.`,
  );
}

function coreFiles(values: Texts, typescriptFolder: string, verilogFolder: string): Texts {
  const IDENTIFIER = `${values.NAME?.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())}Core`;
  const sources = ['spec.ts', 'model.ts', 'reference.ts'].map((name) => [
    join(typescriptFolder, name),
    template(`core/${name}`, { ...values, IDENTIFIER }),
  ]);
  return {
    ...Object.fromEntries(sources),
    [join(verilogFolder, `${values.MODULE}.v`)]: template('core/core.v', values),
  };
}

function projectCore(name: string): Texts {
  // The suffix keeps a name such as `table` from being a Verilog keyword.
  const values = { NAME: name, FAMILY: 'own', MODULE: `${name.replaceAll('-', '_')}_core`, GOLDEN: 'shiftadd/golden' };
  if (values.MODULE === 'shiftadd_core')
    throw new UsageError('A core cannot be called shiftadd.', 'Choose another name.');
  const folder = join('cores', name);
  return {
    ...coreFiles(values, folder, folder),
    [join(folder, `${name}.test.ts`)]: template('core/core.test.ts', values),
  };
}

function addToCheckout(root: string, name: string, family: string): string[] {
  const values = { NAME: name, FAMILY: family, MODULE: `sa_${name.replaceAll('-', '_')}`, GOLDEN: '../../../kit.ts' };
  if (indexSources().has(`${values.MODULE}.v`))
    throw new UsageError(`There is a module ${values.MODULE} already.`, 'Choose another name.');
  const paths = create(root, {
    ...coreFiles(values, join('packages/golden/src/cores', family, name), join('packages/rtl/hdl', family, name)),
    [join('docs/cores', `${name}.md`)]: template('core/page.md', values),
  });
  appendFileSync(join(root, REGISTRY), `export * from './${family}/${name}/spec.ts';\n`);
  return [...paths, join(root, REGISTRY)];
}

/** Adds a working core to the project, or to the checkout of shiftadd, that the current folder is in. */
export function addCore(name: string, family: string): string[] {
  requireName('core', name);
  requireName('family', family);
  if (catalogue.some((spec) => spec.name === name))
    throw new UsageError(`shiftadd has a core called ${name}.`, 'Choose another name.');
  const project = findUpwards(PROJECT_FILE);
  if (project) return create(project, projectCore(name));
  const checkout = findUpwards(REGISTRY);
  if (checkout) return addToCheckout(checkout, name, family);
  throw new UsageError('This folder is not in a shiftadd project.', 'Make one with "shiftadd init DIR", and go there.');
}

/** A copy of the running shiftadd inside the project, so that it installs the same on any machine. */
async function vendor(root: string): Promise<string> {
  const { files } = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8'));
  const file = join(root, VENDORED);
  mkdirSync(dirname(file));
  // pnpm's installs are hard links, which must not become links in the archive.
  const linkCache = { get: () => undefined, set: () => {} } as unknown as Map<`${number}:${number}`, string>;
  const options = {
    file,
    cwd: PACKAGE_ROOT,
    prefix: 'package',
    gzip: true,
    portable: true,
    sync: true,
    linkCache,
  } as const;
  (await import('tar')).create(options, ['package.json', 'LICENSE', 'README.md', ...files]);
  return file;
}

/** Makes a project with one example core. `dependency` is where it gets shiftadd, as npm would write it. */
export async function initProject(folder: string, dependency?: string): Promise<string[]> {
  const root = resolve(folder);
  const isTaken = (): boolean => {
    try {
      return readdirSync(root).some((name) => name !== '.git');
    } catch {
      return existsSync(root);
    }
  };
  if (isTaken())
    throw new UsageError(`${folder} is not an empty folder.`, 'Name a new or an empty one; nothing was written.');

  const name =
    basename(root)
      .toLowerCase()
      .replace(/[^a-z\d]+/g, '-')
      .replace(/^-|-$/g, '') || 'cores';
  const { devDependencies: ours } = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8'));
  const tools = Object.fromEntries(['typescript', '@types/node', 'vite', 'vitest'].map((tool) => [tool, ours[tool]]));
  const compilerOptions = {
    target: 'ES2023',
    module: 'NodeNext',
    strict: true,
    allowImportingTsExtensions: true,
    noEmit: true,
    skipLibCheck: true,
  };
  const paths = create(root, {
    'package.json': json({
      name,
      private: true,
      type: 'module',
      scripts: { test: 'vitest run --testTimeout 300000', typecheck: 'tsc' },
      devDependencies: { shiftadd: dependency ?? `file:${VENDORED}`, ...tools },
    }),
    [PROJECT_FILE]: json({ formatVersion: PROJECT_FORMAT_VERSION }),
    'tsconfig.json': json({ compilerOptions, include: ['cores'] }),
    'README.md': template('project/README.md', { PROJECT: name }),
    '.gitignore': 'node_modules/\nbuild/\n*.vcd\n',
    '.github/workflows/ci.yml': template('project/ci.yml'),
    ...projectCore('example'),
  });
  return dependency ? paths : [...paths, await vendor(root)];
}
