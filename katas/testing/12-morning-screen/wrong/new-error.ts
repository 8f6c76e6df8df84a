// It rejects with an error that only looks like the original.
export async function loadScreen(
  getWeather: () => Promise<string>,
  getNews: () => Promise<string[]>,
): Promise<{ weather: string; news: string[] }> {
  const [weather, news] = await Promise.all([
    getWeather().catch((error: Error) => {
      throw new Error(error.message);
    }),
    getNews().catch(() => []),
  ]);
  return { weather, news };
}
