package grid

import "io"

// readAhead reads a source on a goroutine of its own, so that a sheet is unpacked on one core and scanned on another.
type readAhead struct {
	filled, spare chan chunk
	current       chunk
	unread        []byte // of current
}

// chunk is a piece of the source, and the error that followed it.
type chunk struct {
	data []byte
	err  error
}

// newReadAhead starts reading. The caller must call stop.
func newReadAhead(source io.Reader) *readAhead {
	const chunks, size = 4, 1 << 17
	r := &readAhead{filled: make(chan chunk, chunks), spare: make(chan chunk, chunks)}
	for range chunks - 1 {
		r.spare <- chunk{}
	}
	go func() {
		defer close(r.filled)
		for c := range r.spare {
			if c.data == nil {
				c.data = make([]byte, 0, size)
			}
			c.fill(source)
			r.filled <- c
			if c.err != nil {
				return
			}
		}
	}()
	return r
}

func (c *chunk) fill(source io.Reader) {
	c.data = c.data[:0]
	for len(c.data) < cap(c.data) && c.err == nil {
		n, err := source.Read(c.data[len(c.data):cap(c.data)])
		c.data, c.err = c.data[:len(c.data)+n], err
	}
}

func (r *readAhead) Read(to []byte) (int, error) {
	for len(r.unread) == 0 {
		if r.current.err != nil {
			return 0, r.current.err
		}
		r.spare <- r.current
		r.current = <-r.filled
		r.unread = r.current.data
	}
	n := copy(to, r.unread)
	r.unread = r.unread[n:]
	return n, nil
}

// stop waits until the source is no longer read.
func (r *readAhead) stop() {
	close(r.spare)
	for open := true; open; {
		_, open = <-r.filled
	}
}
