package sources

import (
	"maps"
	"slices"

	"github.com/numlit/numlit/cmd/internal/languages"
)

var WarningNames = warningNames

const MaxSize = maxSize

func Extensions(catalog *languages.Catalog) []string {
	return slices.Sorted(maps.Keys(tableOf(catalog)))
}

func SARIFText(text string) string { return sarifMessage(text).Text }
