// It asks for the weather first, and rejects without waiting for the news.
export async function loadScreen(
  getWeather: () => Promise<string>,
  getNews: () => Promise<string[]>,
): Promise<{ weather: string; news: string[] }> {
  const [weather, news] = await Promise.all([
    getWeather(),
    getNews().catch(() => []),
  ]);
  return { weather, news };
}
