// Asks the JavaScript engine, in strict mode.
const evaluate = (source) => new Function(`"use strict"; return ${source}`)();

function record(text) {
  if (Buffer.byteLength(text) > 65536) return { error: "limit" };
  const unsigned = text.replace(/^[-+]/, "");
  let value;
  try {
    if (!/^[0-9.][\w.+-]*$/.test(unsigned)) throw new SyntaxError("not a number");
    evaluate(`{${unsigned}: 0}`); // a property's name is one token
    value = evaluate(text);
  } catch {
    return { error: "syntax" };
  }
  if (typeof value === "bigint") return { type: "bigint", value: String(value) };
  const bits = Buffer.alloc(8);
  bits.writeDoubleBE(value);
  return { type: "number", value: String(value), bits: "0x" + bits.toString("hex").toUpperCase() };
}

const lines = require("fs").readFileSync(0, "utf8").split("\n").slice(0, -1);
for (const line of lines) console.log(JSON.stringify(record(line)));
