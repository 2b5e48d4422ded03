import { existsSync, readdirSync, renameSync, statSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { planOutput } from '../../src/compile/plan-output.js';
import { writeOutput } from '../../src/compile/write-output.js';
import { headerOf } from '../../src/emit/output-file.js';
import { createProject } from '../support/project.js';

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  return { ...fs, writeFileSync: vi.fn(fs.writeFileSync), renameSync: vi.fn(fs.renameSync) };
});

const A = 'brands/a/theme.css';
const B = 'brands/b/theme.css';
const COMPONENTS = 'components/index.css';

const outputOf = (paths, { allBrands = ['a', 'b'], body = 'one' } = {}) => ({
  files: paths.map((path) => ({ path, content: headerOf(path) + body })),
  allBrands,
});

function setUp(files = {}) {
  const project = createProject(files);
  const destination = { root: project.root, out: 'out' };
  return { ...project, destination, build: (paths, options?) => writeOutput(destination, outputOf(paths, options)) };
}

function failSecondCall(call) {
  const mock = vi.mocked(call);
  mock.mockImplementationOnce(mock.getMockImplementation()).mockImplementationOnce(() => {
    throw new Error("ENOSPC: no space left on device, write '/somewhere'");
  });
}

describe('writing', () => {
  test('only files that changed are written', () => {
    const project = setUp();
    expect(project.build([A, B]).written).toEqual([A, B]);
    utimesSync(project.path(`out/${A}`), 1, 1);
    project.write({ [`out/${B}`]: `${headerOf(B)}two` });
    expect(project.build([A, B])).toEqual({ written: [B], unchanged: [A], removed: [], diagnostics: [] });
    expect(statSync(project.path(`out/${A}`)).mtimeMs).toBe(1000);
    expect(project.read(`out/${B}`)).toBe(`${headerOf(B)}one`);
  });

  test('a plan says what would change, and changes nothing', () => {
    const project = setUp();
    project.build([A, B]);
    const output = outputOf([A, COMPONENTS], { allBrands: ['a'] });
    const expected = { write: [output.files[1]], unchanged: [A], remove: [B], diagnostics: [] };
    expect(planOutput(project.destination, output)).toEqual(expected);
    expect(project.list('out')).toEqual([A, B]);
  });

  test('a full disk leaves the previous output, and nothing else', () => {
    const project = setUp();
    project.build([A, B]);
    failSecondCall(writeFileSync);
    const { diagnostics } = project.build([A, COMPONENTS], { body: 'two', allBrands: ['a'] });
    expect(diagnostics).toMatchObject([
      { code: 'write-failed', message: `Cannot write out/${COMPONENTS}: no space left on device (ENOSPC).` },
    ]);
    expect(project.list('out')).toEqual([A, B]);
    expect(readdirSync(project.path('out'))).toEqual(['brands']);
    expect(project.read(`out/${A}`)).toBe(`${headerOf(A)}one`);
  });

  test('a failed rename reports what was replaced, and leaves no temporary file', () => {
    const project = setUp();
    failSecondCall(renameSync);
    expect(project.build([A, B])).toMatchObject({ written: [A], diagnostics: [{ code: 'write-failed' }] });
    expect(project.list('out')).toEqual([A]);
  });

  test('an output folder that is a file is reported', () => {
    expect(setUp({ out: 'mine' }).build([A, B]).diagnostics).toMatchObject([{ code: 'write-failed' }]);
  });

  test('a path cannot leave the output folder', () => {
    const project = setUp();
    expect(project.build([A, 'brands/../../x.css']).diagnostics).toMatchObject([{ code: 'write-failed' }]);
    expect(project.list()).toEqual([]);
  });
});

describe('stale files', () => {
  test('a removed brand goes, with its folder', () => {
    const project = setUp();
    project.build([A, B]);
    expect(project.build([A], { allBrands: ['a'] }).removed).toEqual([B]);
    expect(existsSync(project.path('out/brands/b'))).toBe(false);
  });

  test('what a built brand no longer needs goes', () => {
    const project = setUp();
    project.build([A, B, COMPONENTS]);
    project.build(['brands/a/vars.css', 'brands/b/vars.css']);
    expect(project.list('out')).toEqual(['brands/a/vars.css', 'brands/b/vars.css']);
  });

  test('a brand that was not asked for stays, with the components that it imports', () => {
    const project = setUp();
    project.build([A, B, COMPONENTS]);
    expect(project.build(['brands/a/vars.css']).removed).toEqual([A]);
  });

  test("somebody's files stay, copies of ours among them", () => {
    const project = setUp();
    project.build([A, B]);
    project.write({ 'out/brands/b/notes.css': 'mine', 'out/brands/b/backup.css': project.read(`out/${B}`) });
    project.build([A], { allBrands: ['a'] });
    expect(project.list('out/brands/b')).toEqual(['backup.css', 'notes.css']);
  });

  test('a file is still ours after an editor or a formatter has been over it', () => {
    const project = setUp({ [`out/${B}`]: `\uFEFF\r\n${headerOf(B).replace('. Edit', '.\r\n   Edit')}` });
    expect(project.build([A], { allBrands: ['a'] }).removed).toEqual([B]);
  });
});

describe("other people's files", () => {
  test('one is not overwritten in a folder that holds nothing of ours', () => {
    const project = setUp({ [`out/${COMPONENTS}`]: 'mine' });
    const { diagnostics } = project.build([A, COMPONENTS]);
    expect(diagnostics).toMatchObject([{ code: 'foreign-file', message: expect.stringContaining(COMPONENTS) }]);
    expect(project.list('out')).toEqual([COMPONENTS]);
    expect(project.read(`out/${COMPONENTS}`)).toBe('mine');
  });

  test('damaged output among our own is repaired', () => {
    const project = setUp();
    project.build([A, B]);
    project.write({ [`out/${A}`]: '' });
    expect(project.build([A, B]).written).toEqual([A]);
  });

  test('a folder where a file must go stops the build before it writes', () => {
    const project = setUp({ [`out/${B}/keep.txt`]: 'mine' });
    expect(project.build([A, B])).toMatchObject({ written: [], diagnostics: [{ code: 'foreign-file' }] });
  });

  test('nothing is written or removed through a link', () => {
    const project = setUp({ 'elsewhere/theme.css': headerOf(B) });
    project.build([A]);
    symlinkSync(project.path('elsewhere'), project.path('out/brands/b'));
    expect(project.build([A, B]).diagnostics).toMatchObject([{ code: 'foreign-file' }]);
    expect(project.build([A], { allBrands: ['a'] }).removed).toEqual([]);
    expect(project.read('elsewhere/theme.css')).toBe(headerOf(B));
  });

  test('the output folder itself may be a link', () => {
    const project = setUp({ 'elsewhere/keep.txt': 'mine' });
    symlinkSync(project.path('elsewhere'), project.path('out'));
    project.build([A]);
    expect(project.list('elsewhere')).toEqual([A, 'keep.txt']);
  });
});
