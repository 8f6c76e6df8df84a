const booked: number = 4; // @vary 2 | 5 | 6
const extra: string = '2'; // @vary '1' | '3'

const guests = booked + extra;

console.log(guests);
console.log(typeof guests);
console.log(booked + Number(extra));
