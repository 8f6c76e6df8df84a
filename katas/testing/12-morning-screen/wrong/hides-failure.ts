// A failure of the weather is hidden.
export async function loadScreen(
  getWeather: () => Promise<string>,
  getNews: () => Promise<string[]>,
): Promise<{ weather: string; news: string[] }> {
  const [weather, news] = await Promise.all([
    getWeather().catch(() => ''),
    getNews().catch(() => []),
  ]);
  return { weather, news };
}
