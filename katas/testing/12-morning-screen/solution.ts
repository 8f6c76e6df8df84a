import { expect, test, vi } from 'vitest';
import { loadScreen } from './subject.js';

const pause = () => new Promise<void>((resolve) => setTimeout(resolve, 0));

async function start() {
  const weather = Promise.withResolvers<string>();
  const news = Promise.withResolvers<string[]>();
  const getWeather = vi.fn(() => weather.promise);
  const getNews = vi.fn(() => news.promise);
  const screen = loadScreen(getWeather, getNews);
  await pause();
  return { weather, news, getWeather, getNews, screen };
}

test('asks for both before either has answered', async () => {
  const { getWeather, getNews } = await start();
  expect(getWeather).toHaveBeenCalledTimes(1);
  expect(getNews).toHaveBeenCalledTimes(1);
});

test('waits for news that comes after the weather', async () => {
  const { weather, news, screen } = await start();
  weather.resolve('rain');
  await pause();
  news.resolve(['Vote']);
  await expect(screen).resolves.toEqual({ weather: 'rain', news: ['Vote'] });
});

test('does without news that fails, and does not ask again', async () => {
  const { weather, news, getNews, screen } = await start();
  news.reject(new Error('Offline'));
  await pause();
  weather.resolve('rain');
  await expect(screen).resolves.toEqual({ weather: 'rain', news: [] });
  expect(getNews).toHaveBeenCalledTimes(1);
});

test('rejects with the error of the weather', async () => {
  const { weather, news, screen } = await start();
  const error = new Error('Offline');
  news.resolve([]);
  weather.reject(error);
  await expect(screen).rejects.toBe(error);
});
