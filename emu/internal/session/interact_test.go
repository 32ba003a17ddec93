package session

import (
	"errors"
	"io"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/gdamore/tcell/v2"

	"minib/emu/internal/run/crash"
	"minib/emu/internal/ui/terminal"
	"minib/emu/internal/ui/terminal/termtest"
)

// faultyTty is a terminal device that can be made to panic, once, in one of its methods.
type faultyTty struct {
	io.ReadWriteCloser
	failIn atomic.Pointer[string]
}

func (f *faultyTty) mayFail(method string) {
	if in := f.failIn.Load(); in != nil && *in == method && f.failIn.CompareAndSwap(in, nil) {
		panic("out of cheese")
	}
}

func (*faultyTty) Start() error        { return nil }
func (*faultyTty) Stop() error         { return nil }
func (*faultyTty) Drain() error        { return nil }
func (*faultyTty) NotifyResize(func()) {}

func (f *faultyTty) Read(buffer []byte) (int, error) {
	defer f.mayFail("Read")
	return f.ReadWriteCloser.Read(buffer)
}

func (f *faultyTty) Write(data []byte) (int, error) {
	f.mayFail("Write")
	return f.ReadWriteCloser.Write(data)
}

func (f *faultyTty) WindowSize() (tcell.WindowSize, error) {
	f.mayFail("WindowSize")
	return tcell.WindowSize{Width: 40, Height: 20}, nil
}

// Each method is called on a different goroutine: input's, output's and the UI's.
func TestAPanicInTheUIRestoresTheTerminal(t *testing.T) {
	for _, method := range []string{"Read", "Write", "WindowSize"} {
		s, err := Open(Options{Interactive: true, Speed: 1, Files: FileOptions{Dir: t.TempDir()}, State: StateOptions{Dir: t.TempDir()}})
		if err != nil {
			t.Fatal(err)
		}
		near, far := termtest.Pipe()
		device, user := &faultyTty{ReadWriteCloser: near}, termtest.New(t, far, 40, 20)
		term, err := terminal.New(device, "xterm")
		if err != nil {
			t.Fatal(err)
		}
		ended := make(chan error)
		go func() {
			_, err := s.interact(t.Context(), term)
			ended <- err
		}()
		user.Paste("10 REM kept")
		user.Expect("10 REM kept")
		device.failIn.Store(&method)
		user.Type("!")
		if err := <-ended; !errors.As(err, new(*crash.Error)) || !strings.Contains(err.Error(), "your work is in") {
			t.Errorf("a panic in %s gave %v", method, err)
		}
		user.Await("the terminal to be restored after a panic in "+method, user.Restored)
	}
}
