// Asks npm's yaml, with the core schema of YAML 1.2.
const YAML = require("yaml");

const options = { version: "1.2", schema: "core", intAsBigInt: true, prettyErrors: false };

function record(text) {
  if (Buffer.byteLength(text) > 65536) return { error: "limit" };
  const { contents, errors } = YAML.parseDocument(text, options);
  const isWholeScalar = YAML.isScalar(contents) && contents.source === text;
  if (errors.length > 0 || !isWholeScalar) return { error: "syntax" };
  const { value } = contents;
  if (typeof value === "bigint") return { type: "int", value: String(value) };
  if (typeof value !== "number") return { error: "syntax" };
  if (Number.isNaN(value)) return { type: "float", value: "nan" };
  const bits = Buffer.alloc(8);
  bits.writeDoubleBE(value);
  return { type: "float", value: String(value), bits: "0x" + bits.toString("hex").toUpperCase() };
}

const lines = require("fs").readFileSync(0, "utf8").split("\n").slice(0, -1);
for (const line of lines) console.log(JSON.stringify(record(line)));
