package termtest

import "io"

// Pipe returns the two ends of a connection with no buffer, as net.Pipe does. Package
// net takes seconds to compile, and nothing else needs it.
func Pipe() (near, far io.ReadWriteCloser) {
	nearIn, farOut := io.Pipe()
	farIn, nearOut := io.Pipe()
	return pipeEnd{nearIn, nearOut}, pipeEnd{farIn, farOut}
}

type pipeEnd struct {
	*io.PipeReader
	*io.PipeWriter
}

func (p pipeEnd) Close() error {
	_ = p.PipeReader.Close()
	return p.PipeWriter.Close()
}
