const ready = Promise.resolve();
const word = 'bell'; // @vary 'gong' | 'horn'

setTimeout(() => console.log(word), 0);
ready.then(() => {
  console.log('knock');
  ready.then(() => console.log('echo'));
});
ready.then(() => console.log('call'));
console.log('wave');
