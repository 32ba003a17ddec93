package emutest

import (
	"errors"
	"flag"
	"fmt"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/tools/txtar"

	"minib/emu"
)

// Cases runs the transcript cases in the txtar files that match a pattern, each as
// a subtest on a new machine with an empty directory of its own.
//
// NAME.in is typed in. NAME.out is the transcript from the first prompt on, and
// NAME.lcd is the four rows at the end; a case has either or both. A line such as
//
//	flags: --stock --clock 1999-12-31T23:59:50
//
// above a file's first case changes the Config for that file.
func Cases(t *testing.T, pattern string, config emu.Config) {
	t.Helper()
	paths, err := filepath.Glob(pattern)
	if err != nil || len(paths) == 0 {
		t.Fatalf("no files match %s (%v)", pattern, err)
	}
	for _, path := range paths {
		t.Run(strings.TrimSuffix(filepath.Base(path), ".txtar"), func(t *testing.T) {
			t.Parallel()
			runArchive(t, path, config)
		})
	}
}

func runArchive(t *testing.T, path string, config emu.Config) {
	t.Helper()
	archive, err := txtar.ParseFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if err := applyFlags(&config, string(archive.Comment)); err != nil {
		t.Fatal(err)
	}
	cases, err := readCases(archive)
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) { c.run(t, config) })
	}
}

type transcriptCase struct{ name, input, output, lcd string }

// readCases refuses an archive in which anything would go unchecked.
func readCases(archive *txtar.Archive) (cases []transcriptCase, err error) {
	files := map[string]string{}
	for _, file := range archive.Files {
		if _, taken := files[file.Name]; taken {
			return nil, fmt.Errorf("%s is there twice", file.Name)
		}
		files[file.Name] = string(file.Data)
	}
	for _, file := range archive.Files {
		part := filepath.Ext(file.Name)
		name := strings.TrimSuffix(file.Name, part)
		input, hasInput := files[name+".in"]
		switch c := (transcriptCase{name, input, files[name+".out"], files[name+".lcd"]}); {
		case part != ".in" && part != ".out" && part != ".lcd":
			return nil, fmt.Errorf("%s does not end in .in, .out or .lcd", file.Name)
		case !hasInput:
			return nil, fmt.Errorf("%s has no input", file.Name)
		case c.output == "" && c.lcd == "":
			return nil, fmt.Errorf("%s expects nothing", name)
		case part == ".in":
			cases = append(cases, c)
		}
	}
	if len(cases) == 0 {
		return nil, errors.New("there are no cases")
	}
	return cases, nil
}

func applyFlags(config *emu.Config, comment string) error {
	flags := flag.NewFlagSet("flags", flag.ContinueOnError)
	flags.BoolVar(&config.Stock, "stock", config.Stock, "")
	flags.Func("clock", "", func(text string) (err error) {
		config.Clock, err = time.Parse("2006-01-02T15:04:05", text)
		return err
	})
	var args []string
	for line := range strings.Lines(comment) {
		if rest, ok := strings.CutPrefix(line, "flags:"); ok {
			args = append(args, strings.Fields(rest)...)
		}
	}
	return flags.Parse(args)
}

func (c transcriptCase) run(t *testing.T, config emu.Config) {
	t.Helper()
	config.Dir = t.TempDir()
	m := New(t, config)
	m.Type(c.input)
	output := "\n" + m.Settle()
	output = output[strings.Index(output, "\n>")+1:]
	if diff := cmp.Diff(lines(c.output, ""), lines(output, "")); c.output != "" && diff != "" {
		t.Errorf("transcript (-want +got):\n%s", diff)
	}
	if diff := cmp.Diff(lines(c.lcd, " "), lines(m.LCD().String(), " ")); c.lcd != "" && diff != "" {
		t.Errorf("LCD (-want +got):\n%s", diff)
	}
}

// lines splits text, and takes any of the trailing characters off each line.
func lines(text, trailing string) []string {
	split := strings.Split(strings.TrimSuffix(text, "\n"), "\n")
	for i, line := range split {
		split[i] = strings.TrimRight(line, trailing)
	}
	return split
}
