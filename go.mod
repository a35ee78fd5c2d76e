module github.com/numlit/numlit

go 1.23.0

require (
	github.com/alecthomas/kong v1.17.0
	github.com/alecthomas/participle/v2 v2.1.4
	github.com/alecthomas/repr v0.5.4
	github.com/cockroachdb/apd/v3 v3.2.3
	golang.org/x/text v0.28.0
	pgregory.net/rapid v1.3.0
)
