// It does not call the functions at once, and it copies the news.
export async function loadScreen(
  getWeather: () => Promise<string>,
  getNews: () => Promise<string[]>,
): Promise<{ weather: string; news: string[] }> {
  for (let step = 0; step < 5; step++) await Promise.resolve();
  const [weather, news] = await Promise.all([
    getWeather(),
    getNews().catch(() => []),
  ]);
  return { weather, news: [...news] };
}
