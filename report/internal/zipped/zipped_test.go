package zipped

import (
	"errors"
	"io"
	"math/rand/v2"
	"testing"

	"anlagerisiko/internal/dev/ooxml"
)

func TestTheStandardReaderFindsEveryPart(t *testing.T) {
	noise := make([]byte, 1<<20) // it does not compress, and so fills many pieces
	if _, err := rand.NewChaCha8([32]byte{}).Read(noise); err != nil {
		t.Fatal(err)
	}
	file, err := Pack([]Part{Fixed("a/noise", noise), Fixed("empty", nil), Fixed("text", []byte("text"))})
	if err != nil {
		t.Fatal(err)
	}
	if parts := ooxml.Unpack(t, file); len(parts) != 3 || parts["a/noise"] != string(noise) || parts["text"] != "text" {
		t.Error("the parts differ")
	}
}

func TestAPartThatFailsLeavesNoArchive(t *testing.T) {
	if file, err := Pack([]Part{{"a", func(io.Writer) error { return io.ErrShortWrite }}}); file != nil ||
		!errors.Is(err, io.ErrShortWrite) {
		t.Errorf("%d bytes and the error %v", len(file), err)
	}
}
