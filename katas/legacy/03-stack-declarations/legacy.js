export function createStack(first) {
  var items = Array.prototype.slice.call(first || []);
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
    each: function (visit) {
      for (var i = items.length - 1; i >= 0; i--) {
        visit(items[i], items.length - 1 - i);
      }
    },
  };
}
