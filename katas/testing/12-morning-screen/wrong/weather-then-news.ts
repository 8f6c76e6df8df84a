// It asks for the news only when the weather has come.
export async function loadScreen(
  getWeather: () => Promise<string>,
  getNews: () => Promise<string[]>,
): Promise<{ weather: string; news: string[] }> {
  const [weather, news] = await Promise.all([
    await getWeather(),
    getNews().catch(() => []),
  ]);
  return { weather, news };
}
