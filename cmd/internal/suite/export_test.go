package suite

var ReadKnown = readKnown
