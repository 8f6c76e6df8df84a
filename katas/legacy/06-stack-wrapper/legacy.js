export function createStack() {
  var items = [];
  return {
    get depth() {
      return items.length;
    },
    push: function (item) {
      return items.push(item);
    },
    pop: function () {
      return items.length ? items.pop() : null;
    },
    peek: function () {
      return items[items.length - 1];
    },
  };
}
