// It asks for the news first, and waits for both answers before it rejects.
export async function loadScreen(
  getWeather: () => Promise<string>,
  getNews: () => Promise<string[]>,
): Promise<{ weather: string; news: string[] }> {
  const [news, weather] = await Promise.allSettled([getNews(), getWeather()]);
  if (weather.status === 'rejected') throw weather.reason;
  return {
    news: news.status === 'fulfilled' ? news.value : [],
    weather: weather.value,
  };
}
