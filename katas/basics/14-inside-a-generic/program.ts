type Titled = { title: string };

function spine<T>(item: T): string {
  return item.title; // @vary item.title -> String(item)
}
function heading<T extends Titled>(item: T): string {
  return item.title.toUpperCase();
}
function untitled<T extends Titled>(item: T): T {
  return { title: 'Untitled' }; // @vary { title -> { ...item, title
}

const book = { title: 'Middlemarch', pages: 880 };
spine(book);
heading(book);
heading('Middlemarch'); // @vary 'Middlemarch' -> { title: 'Emma' } | { pages: 880 }
untitled(book).pages.toFixed(0);
