package cli

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"minib/emu/internal/ui/terminal/termtest"
)

// asMinib is the environment variable that makes the test binary act as minib.
const asMinib = "MINIB_TEST_AS_MINIB"

func TestMain(m *testing.M) {
	if os.Getenv(asMinib) != "" {
		os.Exit(Main(os.Args[1:]))
	}
	termtest.Overlap()
	os.Exit(m.Run())
}

// command returns a command that runs minib in dir, as a process of its own, with
// an empty home directory. It is killed if it hangs or outlives the test.
func command(tb testing.TB, dir string, args ...string) *exec.Cmd {
	tb.Helper()
	self, err := os.Executable()
	if err != nil {
		tb.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(tb.Context(), 3*time.Minute)
	tb.Cleanup(cancel)
	cmd := exec.CommandContext(ctx, self, args...)
	cmd.Dir = dir
	home := tb.TempDir()
	cmd.Env = append(os.Environ(), asMinib+"=1", "HOME="+home, "XDG_STATE_HOME=", "LocalAppData="+home)
	return cmd
}

// result is how a run of minib ended.
type result struct {
	stdout, stderr string
	status         int
}

// minib runs minib in dir to its end, with the given standard input.
func minib(tb testing.TB, dir, stdin string, args ...string) result {
	tb.Helper()
	cmd := command(tb, dir, args...)
	var stdout, stderr strings.Builder
	cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(stdin), &stdout, &stderr
	if err := cmd.Run(); err != nil && !errors.As(err, new(*exec.ExitError)) {
		tb.Fatal(err)
	}
	return result{stdout.String(), stderr.String(), cmd.ProcessState.ExitCode()}
}

// directory returns a new directory that holds the given files.
func directory(tb testing.TB, files map[string]string) string {
	tb.Helper()
	dir := tb.TempDir()
	for name, contents := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(contents), 0o666); err != nil {
			tb.Fatal(err)
		}
	}
	return dir
}
