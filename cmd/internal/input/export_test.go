package input

const (
	FirstPieceSize = firstPieceSize
	MaxPieceSize   = maxPieceSize
)
