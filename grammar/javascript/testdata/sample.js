#!/usr/bin/env node9
/* No literal here is a 9. /* 9 **/ // it's 9
var é9 = 1_000n, $9 = 0o17, \u{61}9 = .5e-3, a = '9\'9' + "9\\"[1] + '9\
9';
a = /9[/9'\]]\/9/g.test(a) ? /=9/ : [/"9/, typeof /9/, () => /9/];
a = a / 1 / 2, a /= 3, a = (a) / 4 / 5, a[0] / 6 / 7, a++ / 8 / 1, /9/ / 2 / 3;
if (f(a) / 1 / (2)) /9'/.test(a); else /9/.test(a);
while /* ( */ (a) /9/.test(a);
for (const of of /9/.exec(a)) /9/.test(of / 1 / 2, of <a, 3);
do /9/.test(a); while (0)
function f() { return /9/ } /9'/.test(a);
{} /9/g
a = { b: 1 } / 2 / 3, a = function () {}/4/a, a = {} / 5; // 9
a = a.return / 1 / 2, a?.if(a) / 3 / 4, a. in / 5 / 6, in$ / 7 / 8;
a = `9 ${1} \${9} $9 \` ${{ b: `9${2}` }.b} ${/9}/} ${"}9"}
9` / 3 / 4;
a = 1..toString() + 2.5.e9 + (a?.5:6) + [...7..toFixed()] + (1<<a) + (a++<a, 2);
a = 017 + 08 + 08.5e+1 + 08..toFixed() + 017.toFixed();
class A { #a9 = 1; #in; b() { return this.#in / 2 / 3 } }
