package reader

import (
	"bytes"
	"flag"
	"fmt"
	"math/big"
	"os"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "write powers.go")

// powersFile returns the text of powers.go, by exact arithmetic.
func powersFile() []byte {
	const least, greatest, inRow = -343, 309, 5
	var file bytes.Buffer
	file.WriteString("package reader\n\n// 2^64 × 10^leastTen rounds to zero, and 10^greatestTen to infinity.\n")
	fmt.Fprintf(&file, "const leastTen, greatestTen = %d, %d\n\n", least, greatest)
	file.WriteString("// leadingTens has the first 64 bits, rounded down, of each power of ten between those.\nvar leadingTens = [...]uint64{\n")
	for first := least; first <= greatest; first += inRow {
		var row []string
		for power := first; power < first+inRow && power <= greatest; power++ {
			const headroom = 2048 // more bits than the least power lacks
			n := new(big.Int).Lsh(bigPower(10, max(power, 0)), headroom)
			n.Quo(n, bigPower(10, max(-power, 0)))
			row = append(row, fmt.Sprintf("0x%X,", n.Rsh(n, uint(n.BitLen()-64))))
		}
		fmt.Fprintf(&file, "\t%s // from 1e%d\n", strings.Join(row, " "), first)
	}
	file.WriteString("}\n")
	return file.Bytes()
}

func TestThePowersAreExact(t *testing.T) {
	if *update {
		if err := os.WriteFile("powers.go", powersFile(), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	saved, err := os.ReadFile("powers.go")
	if err != nil || !bytes.Equal(bytes.ReplaceAll(saved, []byte("\r"), nil), powersFile()) {
		t.Errorf("powers.go differs from exact arithmetic; run this test with -update (%v)", err)
	}
}
