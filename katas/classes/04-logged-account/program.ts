const pin = 1234; // @vary 7070 | 4821 | 9001

class Account {
  user = 'ana';
  private pin = pin;
  #code = 55;
  sum(): number {
    return this.pin + this.#code;
  }
}
const account = new Account();

console.log(JSON.stringify(account));
console.log(account['pin'], '#code' in account);
