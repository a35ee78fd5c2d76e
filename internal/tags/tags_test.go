package tags

import (
	"reflect"
	"testing"
)

type digit struct {
	Digits string `parser:"@D"`
}

func TestRead(t *testing.T) {
	type (
		signed struct {
			Sign   string `parser:"@'-'?"`
			Digits string `parser:"@Bits"`
		}
		oldStyle struct {
			Digits string `parser:"@([ '0':D ] { D })! EOF"`
		}
		conditions struct {
			Digits string `parser:"(?= D) @~'x' ''"`
		}
		early struct {
			Prefix string `parser:"( @P"`
			Hex    *digit `parser:"  @@"`
			Plain  *digit `parser:"| @@ )"`
		}
		notEarly struct {
			Prefix string `parser:"@P?"`
			Number digit  `parser:"@@"`
		}
		overwriting struct {
			Digit *digit `parser:"@@ @@"`
		}
		overtaking struct {
			Digits []digit `parser:"(@@ @@)+"`
		}
	)
	for root, want := range map[reflect.Type]string{
		reflect.TypeFor[signed]():      `Sign='-'? Digits=Bits`,
		reflect.TypeFor[oldStyle]():    `Digits=('0':D? D*)! EOF`,
		reflect.TypeFor[conditions]():  `(?= D) Digits=((?! 'x') any) (any | EOF)`,
		reflect.TypeFor[early]():       "(Prefix=P Hex={Digits=D} | Plain={Digits=D})\nstorage: early",
		reflect.TypeFor[notEarly]():    `Prefix=P? Number={Digits=D}`,
		reflect.TypeFor[overwriting](): "Digit={Digits=D} Digit={Digits=D}\nstorage: unordered",
		reflect.TypeFor[overtaking]():  "(Digits={Digits=D} Digits={Digits=D})+\nstorage: unordered",
	} {
		g, err := Read(root)
		if err != nil || g.String() != want {
			t.Errorf("%s reads as\n%v\nwant\n%s\n(%v)", root, g, want, err)
		}
	}
}
