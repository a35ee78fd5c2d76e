package sources

import "github.com/numlit/numlit/cmd/internal/languages"

var WarningNames = warningNames

func Extensions(catalog *languages.Catalog) []string { return tableOf(catalog).extensions }
