package loads

import "os"

// Some returns every third of the inputs of a slow test, or under NUMLIT_REAL all of
// them. It keeps the plain tests quick as languages are added.
func Some[T any](all []T) (some []T) {
	for i, input := range all {
		if i%3 == 0 || os.Getenv("NUMLIT_REAL") != "" {
			some = append(some, input)
		}
	}
	return some
}
