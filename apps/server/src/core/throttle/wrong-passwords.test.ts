import { alex, DIRECT, expect, sam, test } from '../../../test/harness/index.js';

const HOME = '198.51.100.1';
const CAFE = '198.51.100.2';

const login = (node, body, from) => node.post(`${DIRECT}/login`, body, { from });

/** Guesses all at once, each from an address of its own, and gives the number that were checked. */
async function guess(nodes, email, count) {
  const answers = await Promise.all(
    Array.from({ length: count }, (_, index) => {
      const typed = index % 2 ? email : ` ${email.toUpperCase()}`;
      const body = { ...alex, email: typed, password: `a wrong guess, number ${index}` };
      return login(nodes[index % nodes.length], body, `192.0.2.${index + 1}`);
    }),
  );
  const checked = answers.filter(({ status }) => status !== 429);
  for (const { code } of checked) expect(code).toBe('auth.invalid_credentials');
  return checked.length;
}

test('an email takes 20 wrong passwords an hour from all addresses, whether or not it is known', async ({
  cluster,
  clock,
}) => {
  const start = () => cluster.start({ throttle: 'strict' });
  const nodes = [await start(), await start()];
  const [node] = nodes;
  const nobody = { ...alex, email: 'nobody@acme.com' };

  expect(await guess(nodes, alex.email, 25)).toBe(20);
  expect(await guess(nodes, nobody.email, 25)).toBe(20);

  const known = await login(node, alex, CAFE);
  expect(known).toMatchObject({ status: 429, headers: { 'retry-after': '3600' } });
  expect(await login(node, nobody, CAFE)).toMatchObject({
    text: known.text,
    headers: { 'retry-after': '3600' },
  });

  expect(await login(node, sam, CAFE)).toMatchObject({ status: 200 });
  const inAnotherDirectory = { ...alex, application_slug: 'notes' };
  expect(await login(node, inAnotherDirectory, CAFE)).toMatchObject({ status: 401 });

  clock.advance({ hours: 1 });
  expect(await login(node, alex, CAFE)).toMatchObject({ status: 200 });
});

test('guesses by others do not bar an address from which the person has signed in', async ({
  cluster,
}) => {
  const node = await cluster.start({ throttle: 'strict' });
  await node.signIn(alex, { from: HOME });
  await node.signIn({ ...sam, application_slug: 'storefront' }, { from: CAFE });
  await login(node, { ...alex, password: 'a slip of the finger' }, CAFE);

  // The sign-in took nothing from the 20, and the slip took one.
  expect(await guess([node], alex.email, 20)).toBe(19);

  expect(await login(node, alex, HOME)).toMatchObject({ status: 200 });
  expect(await login(node, alex, CAFE)).toMatchObject({ status: 429 });
});
