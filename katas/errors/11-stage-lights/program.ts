function on(name: string): Disposable {
  return { [Symbol.dispose]: () => console.log(name, 'off') };
}
const first = 'power'; // @vary 'mains' | 'desk'
const second = 'lamp'; // @vary 'sound'
try {
  using a = on(first);
  {
    using b = on('fog');
  }
  using c = on(second);
  throw new Error('No actors');
} catch {
  console.log('cancelled');
}
