import { bearer } from '../support/client.js';
import { demoClients, postgresPid, useProcesses } from '../support/processes.js';
import { eventually } from '../support/services.js';
import { finishedRun, newProject, passing } from '../support/work.js';

const { shinsa, newFolder } = useProcesses();
const serve = (folder, ...flags) => shinsa(['serve', '--port', '0', '--data', folder, ...flags]);

test('killed alone, shinsa serve takes its database server with it; killed with it, both recover', async () => {
  const folder = newFolder();
  let server = serve(folder, '--demo');
  let { designer } = demoClients(await server.client(), folder);
  const { token } = designer;
  for (const alsoPostgres of [false, true]) {
    const { id } = await designer.post(`/projects/${await newProject(designer)}/revisions`, passing());
    const postgres = postgresPid(folder);
    if (alsoPostgres) process.kill(postgres, 'SIGKILL');
    await server.stop('SIGKILL');
    if (!alsoPostgres) await eventually(() => postgresPid(folder) === undefined);
    server = serve(folder, '--demo');
    designer = (await server.client()).with(bearer(token));
    expect((await finishedRun(designer, id)).verdict).toBe('pass');
  }
});

test('a demo that was killed while it filled starts afresh', async () => {
  const folder = newFolder();
  const killed = serve(folder, '--demo');
  await killed.prints(/invitations\/acceptance/);
  await killed.stop('SIGKILL');
  const { admin } = demoClients(await serve(folder, '--demo').client(), folder);
  expect(await admin.all('/organisations')).toHaveLength(6);
});
