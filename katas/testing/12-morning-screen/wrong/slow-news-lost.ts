// News that comes after the weather is lost.
export async function loadScreen(
  getWeather: () => Promise<string>,
  getNews: () => Promise<string[]>,
): Promise<{ weather: string; news: string[] }> {
  let news: string[] = [];
  getNews().then((items) => (news = items), () => {});
  const weather = await getWeather();
  return { weather, news };
}
