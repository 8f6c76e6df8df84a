// It asks for the weather only when the news has come.
export async function loadScreen(
  getWeather: () => Promise<string>,
  getNews: () => Promise<string[]>,
): Promise<{ weather: string; news: string[] }> {
  const news = await getNews().catch(() => []);
  const weather = await getWeather();
  return { weather, news };
}
