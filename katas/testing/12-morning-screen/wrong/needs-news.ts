// A failure of the news is not handled.
export async function loadScreen(
  getWeather: () => Promise<string>,
  getNews: () => Promise<string[]>,
): Promise<{ weather: string; news: string[] }> {
  const [weather, news] = await Promise.all([
    getWeather(),
    getNews(),
  ]);
  return { weather, news };
}
