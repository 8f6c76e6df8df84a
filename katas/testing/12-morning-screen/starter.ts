import { expect, test, vi } from 'vitest';
import { loadScreen } from './subject.js';

test('gives both answers', async () => {
  const screen = loadScreen(async () => 'rain', async () => ['Bridge opens']);
  await expect(screen).resolves.toEqual({
    weather: 'rain',
    news: ['Bridge opens'],
  });
});
