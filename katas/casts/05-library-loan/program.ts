interface Loan {
  due: Date;
  renewals: number;
  limit: number;
}

const renewals = 2; // @vary 1 | 3 | 4 | 6
const loan: Loan = {
  due: new Date('2031-05-09'),
  renewals,
  limit: Infinity,
};

const loaded: Loan = JSON.parse(JSON.stringify(loan));

console.log(typeof loaded.due);
console.log(loaded.renewals < loaded.limit);
console.log(loaded.limit - loaded.renewals);
