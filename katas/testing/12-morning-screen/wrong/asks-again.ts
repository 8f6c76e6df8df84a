// When the news fails, it is asked for again.
export async function loadScreen(
  getWeather: () => Promise<string>,
  getNews: () => Promise<string[]>,
): Promise<{ weather: string; news: string[] }> {
  const [weather, news] = await Promise.all([
    getWeather(),
    getNews().catch(() => getNews()).catch(() => []),
  ]);
  return { weather, news };
}
