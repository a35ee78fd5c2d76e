package scan

import (
	"errors"
	"fmt"
	"strconv"
)

func ExampleReadNumber() {
	n, length, err := ReadNumber("0xDEAD_BEEF, 2]")
	fmt.Println(n.Type, n, n.Base(), length, err)

	_, err = ParseNumber("0010")
	fault := err.(*NumberError)
	fmt.Println(fault.Code, fault.Offset, errors.Is(err, strconv.ErrSyntax))
	// Output:
	// integer 3735928559 16 11 <nil>
	// leading-zero 0 true
}
