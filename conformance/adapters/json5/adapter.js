// Asks npm's json5.
const JSON5 = require("json5");

Error.stackTraceLimit = 0; // most texts throw, and traces would take most of the time

// json5 gives every number as a double. So an integer is told by its spelling,
// and its exact value stands only if it rounds to that double.
function exactInteger(text, double) {
  const unsigned = text.replace(/^[-+]/, "");
  if (!/^(\d+$|0x)/i.test(unsigned)) return undefined;
  const exact = text.startsWith("-") ? -BigInt(unsigned) : BigInt(unsigned);
  return Number(exact) === double ? exact : undefined;
}

function record(text) {
  if (Buffer.byteLength(text) > 65536) return { error: "limit" };
  if (/[\s/]/.test(text)) return { error: "syntax" }; // json5 skips spaces and comments
  let value;
  try {
    value = JSON5.parse(text);
  } catch {
    return { error: "syntax" };
  }
  if (typeof value !== "number") return { error: "syntax" };
  if (Number.isNaN(value)) return { type: "float", value: "nan" };
  const integer = exactInteger(text, value);
  if (integer !== undefined) return { type: "int", value: String(integer) };
  const bits = Buffer.alloc(8);
  bits.writeDoubleBE(value);
  return { type: "float", value: String(value), bits: "0x" + bits.toString("hex").toUpperCase() };
}

const lines = require("fs").readFileSync(0, "utf8").split("\n").slice(0, -1);
for (const line of lines) console.log(JSON.stringify(record(line)));
