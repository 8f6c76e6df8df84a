class Tags {
  constructor(public all: string[]) {}
  remove(tag: string) {
    const key = tag.toLowerCase();
    this.all = this.all.filter((own) => own.toLowerCase() !== key);
  }
  removeAll(other: string[]) {
    if (other.length < this.all.length) {
      for (const tag of other) this.remove(tag);
    } else {
      this.all = this.all.filter((own) => !other.includes(own));
    }
  }
}

const first = 'JAZZ'; // @vary 'Folk' | 'SOUL'
const second = 'punk'; // @vary 'ska'
for (const unwanted of [[first], [first, second, 'a', 'b', 'c']]) {
  const tags = new Tags(['jazz', 'folk', 'soul', 'punk', 'ska']);
  tags.removeAll(unwanted);
  console.log(tags.all.join(' '));
}
