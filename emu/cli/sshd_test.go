//go:build unix

package cli

import (
	"fmt"
	"os"
	"os/exec"
	account "os/user"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"minib/emu/internal/ui/terminal/termtest"
)

// sshServer is an OpenSSH server on loopback, which knows only keys made for the test.
type sshServer struct {
	tb      testing.TB
	dir     string // holds the keys "host" and "client"
	account *account.User
	port    string
}

// openSSH finds one of OpenSSH's programs. Only outside CI may it be missing.
func openSSH(tb testing.TB, name string) string {
	tb.Helper()
	for _, candidate := range []string{name, "/usr/sbin/" + name} {
		if path, err := exec.LookPath(candidate); err == nil {
			return path
		}
	}
	if os.Getenv("CI") != "" {
		tb.Fatalf("CI needs OpenSSH's %s", name)
	}
	tb.Skipf("OpenSSH's %s is not installed", name)
	return ""
}

// newSSHServer makes the keys for a server, and chooses its port.
func newSSHServer(tb testing.TB) *sshServer {
	tb.Helper()
	me, err := account.Current()
	check(tb, err)
	s := &sshServer{tb: tb, dir: tb.TempDir(), account: me, port: freePort(tb)}
	for _, key := range []string{"host", "client"} {
		check(tb, exec.Command(openSSH(tb, "ssh-keygen"), "-q", "-t", "ed25519", "-N", "", "-f", s.file(key)).Run())
	}
	hostKey, err := os.ReadFile(s.file("host.pub"))
	check(tb, err)
	check(tb, os.WriteFile(s.file("known_hosts"), append([]byte("minib-test "), hostKey...), 0o600))
	return s
}

func (s *sshServer) file(name string) string { return filepath.Join(s.dir, name) }

// freePort does without package net, which takes seconds to compile.
func freePort(tb testing.TB) string {
	tb.Helper()
	syscall.ForkLock.RLock() // a child that inherited the socket would keep the port
	defer syscall.ForkLock.RUnlock()
	socket, err := syscall.Socket(syscall.AF_INET, syscall.SOCK_STREAM, 0)
	check(tb, err)
	defer syscall.Close(socket)
	check(tb, syscall.Bind(socket, &syscall.SockaddrInet4{Addr: [4]byte{127, 0, 0, 1}}))
	address, err := syscall.Getsockname(socket)
	check(tb, err)
	return strconv.Itoa(address.(*syscall.SockaddrInet4).Port)
}

// startSSHServer starts a server that answers every login with a shell command.
func startSSHServer(tb testing.TB, forced string) *sshServer {
	tb.Helper()
	s := newSSHServer(tb)
	s.start(fmt.Sprintf(`Port %s
HostKey "%s"
AuthorizedKeysFile "%s"
AuthenticationMethods publickey
PidFile none
StrictModes no
PermitUserRC no
DisableForwarding yes
ForceCommand %s
`, s.port, s.file("host"), s.file("client.pub"), forced))
	return s
}

// start runs the server with a configuration, but on loopback alone.
func (s *sshServer) start(config string) {
	s.tb.Helper()
	if os.Geteuid() == 0 { // sshd then insists on the empty directory that its service would make
		_ = os.Mkdir("/run/sshd", 0o755)
	}
	check(s.tb, os.WriteFile(s.file("config"), []byte("ListenAddress 127.0.0.1\n"+config), 0o600))
	server := exec.CommandContext(s.tb.Context(), openSSH(s.tb, "sshd"), "-D", "-f", s.file("config"), "-E", s.file("log"))
	check(s.tb, server.Start())
	s.tb.Cleanup(func() {
		_ = server.Wait()
		if s.tb.Failed() {
			log, _ := os.ReadFile(s.file("log"))
			s.tb.Logf("sshd's log ends:\n%s", log[max(len(log)-1000, 0):])
		}
	})
	for began := time.Now(); ; time.Sleep(10 * time.Millisecond) {
		log, _ := os.ReadFile(s.file("log"))
		if strings.Contains(string(log), "listening on 127.0.0.1 port "+s.port) {
			return
		}
		if time.Since(began) > termtest.Patience {
			s.tb.Fatal("sshd is not listening")
		}
	}
}

// client returns a command that runs ssh or sftp with the test's key, and nothing of
// the user's own. The server's name in args is "minib".
func (s *sshServer) client(program, port string, args ...string) *exec.Cmd {
	all := []string{"-F", "none", "-i", s.file("client")}
	for _, option := range []string{
		"Hostname=127.0.0.1", "Port=" + port, "User=" + s.account.Username, "BatchMode=yes",
		"IdentitiesOnly=yes", "IdentityAgent=none", "KexAlgorithms=curve25519-sha256", // which is the quickest
		"HostKeyAlias=minib-test", "UserKnownHostsFile=" + s.file("known_hosts"), "GlobalKnownHostsFile=none",
	} {
		all = append(all, "-o", option)
	}
	cmd := exec.CommandContext(s.tb.Context(), openSSH(s.tb, program), append(all, args...)...)
	cmd.Env = append(os.Environ(), "TERM=xterm-256color")
	return cmd
}

// login sits a user at an 80x24 terminal, and has them log in.
func (s *sshServer) login(command ...string) *user {
	s.tb.Helper()
	return onTerminal(s.tb, s.client("ssh", s.port, append([]string{"-t", "minib"}, command...)...), 80, 24)
}

// installMinib returns the path of a command that runs minib.
func installMinib(tb testing.TB) string {
	tb.Helper()
	self, err := os.Executable()
	check(tb, err)
	return installScript(tb, "minib", fmt.Sprintf(`%s=1 exec '%s' "$@"`, asMinib, self))
}

func installScript(tb testing.TB, name, script string) string {
	tb.Helper()
	path := filepath.Join(tb.TempDir(), name)
	syscall.ForkLock.RLock() // a child that inherited it open for writing would make it "busy"
	defer syscall.ForkLock.RUnlock()
	check(tb, os.WriteFile(path, []byte("#!/bin/sh\n"+script+"\n"), 0o700))
	return path
}
