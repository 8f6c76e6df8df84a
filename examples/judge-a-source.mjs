import { findKata, judge, loadPack } from 'kata';

const pack = await loadPack(); // or a folder, a zip, an npm package
const kata = findKata(pack, 'fixed-stack');

for (const source of [kata.files.main, kata.files.reference ?? '']) {
  const { status, score } = await judge(kata, source);
  console.log(status, score === 1);
}
