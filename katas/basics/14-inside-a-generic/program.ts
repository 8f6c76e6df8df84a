type Titled = { title: string };

function spine<T>(item: T): string {
  return item.title;
}
function heading<T extends Titled>(item: T): string {
  return item.title.toUpperCase();
}
function untitled<T extends Titled>(item: T): T {
  return { title: 'Untitled' };
}

const book = { title: 'Middlemarch', pages: 880 };
spine(book);
heading(book);
heading('Middlemarch');
untitled(book).pages.toFixed(0);
