import { linkTo, tokenIn } from './links.js';

const TOKEN = 'shinsa_aB3-x_9';

test.each([
  TOKEN,
  `#token=${TOKEN}`,
  `https://shinsa_host.example${linkTo('/invitation', TOKEN)}`,
  ` <https://a.example/invitation#token=shinsa_aB3\n-x_9>。`,
  'ｓｈｉｎｓａ＿ａＢ３－ｘ＿９',
])('the token is found in %j', (text) => {
  expect(tokenIn(text)).toBe(TOKEN);
});

test('other text is left for the server to refuse, and an empty fragment holds no token', () => {
  expect(['#token=guess', 'guess', '#token=', ''].map(tokenIn)).toEqual(['guess', 'guess', '', '']);
});
