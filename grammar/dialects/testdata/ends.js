// For each line, prints the length of the number that starts it, or -1 if the
// line is not valid JavaScript.
const fs = require("fs");
const vm = require("vm");

Error.stackTraceLimit = 0;

function syntaxError(source) {
  try {
    new vm.Script('"use strict";\n' + source);
    return null;
  } catch (error) {
    return error;
  }
}

function measure(text) {
  if (syntaxError(text) && syntaxError(text + " x")) {
    return -1;
  }
  // A number cannot follow another, and V8 underlines the token at fault.
  const error = syntaxError("0 " + text);
  return error.stack.match(/\^+/)[0].length;
}

const lines = fs.readFileSync(0, "utf8").split("\n");
console.log(lines.map(measure).join("\n"));
