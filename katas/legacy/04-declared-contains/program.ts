function oldTrail(pages: any): any {
  return {
    contains: (page: any) => pages.indexOf(page),
  };
}

interface Trail<T> {
  contains(page: T): boolean;
}

const visited = ['home', 'faq']; // @vary ['faq', 'home'] | ['news', 'home', 'faq'] | ['faq', 'news'] | ['home', 'news']
const trail: Trail<string> = oldTrail(visited);

for (const page of ['home', 'faq', 'news']) {
  console.log(page, trail.contains(page) ? 'seen' : 'new');
}
const answer: boolean = trail.contains('faq');
console.log(answer);
