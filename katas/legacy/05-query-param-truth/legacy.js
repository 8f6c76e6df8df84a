export function param(query, name) {
  var found = [];
  query.split('&').forEach(function (pair) {
    var at = pair.indexOf('=');
    var key = at < 0 ? pair : pair.slice(0, at);
    if (key === name) found.push(at < 0 ? true : pair.slice(at + 1));
  });
  if (found.length === 0) return null;
  return found.length === 1 ? found[0] : found;
}
