import { createHash, randomBytes } from 'node:crypto';
import canonicalize from 'canonicalize';
import { refusal } from '../support/client.js';
import { useSystem } from '../support/system.js';
import { bareDesign, exampleBytes, form, newProject, passing, REPORT } from '../support/work.js';

const system = useSystem({ worker: false });
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

async function record(body) {
  const { id } = await system.designer.post(`/projects/${await newProject(system.designer)}/revisions`, body);
  return system.designer.get(`/revisions/${id}`);
}

const download = (revision, name, query = '') =>
  system.designer.send(
    'GET',
    `/revisions/${revision.id}/files/${revision.files.find((file) => file.name === name).sha256}${query}`,
  );

test('files come back byte for byte, and equal content is stored once', async () => {
  const large = randomBytes(3 * 1024 * 1024 + 17);
  const revision = await record(passing(['files', large, '構造図.pdf'], ['files', large, '写し.pdf']));
  await record(passing(['files', large, 'again.pdf']));
  expect((await download(revision, '構造図.pdf')).bytes.equals(large)).toBe(true);
  expect((await download(revision, 'revision-2.yaml')).bytes).toEqual(exampleBytes('revision-2.yaml'));
  expect(await system.sql('SELECT count(*)::int FROM file_chunks WHERE sha256 = $1', [sha256(large)])).toEqual([
    { count: 4 },
  ]);
});

describe('keeping the files of an earlier revision', () => {
  const design = ['design', exampleBytes('revision-2.yaml'), 'revision-2.yaml'];
  const report = { name: REPORT, sha256: sha256(exampleBytes(REPORT)) };
  const keeping = (files, ...more) => form(design, ['keep', JSON.stringify(files)], ...more);

  test('gives the revision that uploading them would', async () => {
    const first = await record(passing());
    const { id, digest } = await system.designer.post(`/projects/${first.projectId}/revisions`, keeping([report]));
    expect(digest).toBe(first.digest);
    expect((await download(await system.designer.get(`/revisions/${id}`), REPORT)).bytes).toEqual(exampleBytes(REPORT));
  });

  test("is refused for another project's file, another name, a name used twice and a malformed list", async () => {
    const { projectId } = await record(passing());
    const elsewhere = await newProject(system.designer);
    const before = await system.recordSize();
    const refused = async (body, id = projectId) =>
      refusal(await system.designer.send('POST', `/projects/${id}/revisions`, body)).slice(0, 2);
    expect(await refused(keeping([report]), elsewhere)).toEqual([422, 'keep[0]']);
    expect(await refused(keeping([report, { ...report, name: 'b.pdf' }]))).toEqual([422, 'keep[1]']);
    expect(await refused(keeping([report, report]))).toEqual([422, 'keep[1]']);
    expect(await refused(keeping([report], ['files', 'new', REPORT]))).toEqual([422, 'keep[0]']);
    expect(await refused(passing(['keep', REPORT]))).toEqual([422, 'keep']);
    expect(await system.recordSize()).toEqual(before);
  });
});

test('an uploaded page is only ever a download', async () => {
  const name = "図面 <b>'1'.html";
  const { headers } = await download(await record(passing(['files', '<script>alert(1)</script>', name])), name);
  expect(headers.get('content-type')).toBe('application/octet-stream');
  expect(headers.get('x-content-type-options')).toBe('nosniff');
  expect(decodeURIComponent(/^attachment;.*filename\*=UTF-8''(.*)$/.exec(headers.get('content-disposition'))[1])).toBe(
    name,
  );
});

test('only a file that is a PDF is shown in place, whatever its name says', async () => {
  const revision = await record(passing(['files', '<script>alert(1)</script>%PDF-', 'page.pdf']));
  const shown = async (name) => {
    const { headers } = await download(revision, name, '?inline=true');
    const policy = headers.get('content-security-policy');
    return [headers.get('content-type'), headers.get('content-disposition').split(';')[0], policy];
  };
  expect(await shown(REPORT)).toEqual(['application/pdf', 'inline', "default-src 'none'; frame-ancestors 'self'"]);
  expect(await shown('page.pdf')).toEqual(['application/octet-stream', 'attachment', "default-src 'none'; sandbox"]);
  expect((await download(revision, REPORT)).headers.get('content-type')).toBe('application/octet-stream');
});

test('the digest covers the design and each name and content, and not their order or the note', async () => {
  const [a, b] = [
    ['files', 'a', 'a.txt'],
    ['files', 'b', 'b.txt'],
  ];
  const base = await record(passing(a, b));
  const { designSha256, files } = base;
  expect(base.digest).toBe(sha256(canonicalize({ format: 'shinsa-revision/1', designSha256, files })));
  expect(sha256((await system.designer.send('GET', `/revisions/${base.id}/design`)).bytes)).toBe(designSha256);
  expect((await record(passing(b, a, ['note', 'メモ']))).digest).toBe(base.digest);
  for (const other of [[a], [a, ['files', 'B', 'b.txt']], [a, ['files', 'b', 'c.txt']]]) {
    expect((await record(passing(...other))).digest).not.toBe(base.digest);
  }
});

test('a design has the same bytes as JSON and as a file', async () => {
  const asFile = await record(form(['design', JSON.stringify(bareDesign(), null, 4), 'a.json']));
  expect((await record({ design: bareDesign() })).designSha256).toBe(asFile.designSha256);
});

test('a name as macOS spells it matches its evidence, and an empty file input is passed over', async () => {
  const text = exampleBytes('revision-2.yaml').toString().replaceAll(REPORT, 'データ.pdf');
  const revision = await record(
    form(['design', text, 'a.yaml'], ['files', 'x', 'データ.pdf'.normalize('NFD')], ['files', '', '']),
  );
  expect(revision.files.map(({ name }) => name)).toEqual(['a.yaml', 'データ.pdf']);
});

test('a file that was altered in the database never arrives whole', async () => {
  const large = randomBytes(2 * 1024 * 1024 + 1);
  const revision = await record(passing(['files', 'small', 'small.txt'], ['files', large, 'large.bin']));
  await system.sql('ALTER TABLE file_chunks DISABLE TRIGGER append_only');
  await system.sql(
    'UPDATE file_chunks SET bytes = set_byte(bytes, 0, 255 - get_byte(bytes, 0)) WHERE sha256 = ANY ($1)',
    [[sha256('small'), sha256(large)]],
  );
  expect((await download(revision, 'small.txt')).status).toBe(500);
  await expect(download(revision, 'large.bin')).rejects.toThrow('terminated');
});
