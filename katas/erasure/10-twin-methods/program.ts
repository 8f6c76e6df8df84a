class Chart {
  labels: string[] = [];
  values: number[] = [];

  add(labels: string[]): void {
    this.labels.push(...labels);
  }

  add(values: number[]): void {
    this.values.push(...values);
  }
}

const chart = new Chart();
chart.add(['May', 'June']);
chart.add([31, 30, 31]);
console.log(chart.labels.length, chart.values.length);
