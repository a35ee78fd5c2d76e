// "numlit check" warns of the last three.
let price = 19.99;
let mode = 0644;
let mask = 0xffffffffffffffff;
let id = 9007199254740993.0;
