package api

import (
	"flag"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "write next.txt anew")

// next lists what is exported and not yet released.
const next = "next.txt"

func TestExportedNamesStayAndNewOnesAreMeant(t *testing.T) {
	today := exported(t)
	lists, _ := filepath.Glob("*.*.*.txt")
	if len(lists) == 0 {
		t.Fatal("no release has a list")
	}
	unreleased := slices.Clone(today)
	for _, list := range lists {
		released := lines(t, list)
		for _, line := range without(released, today) {
			t.Errorf("%s has %q, which is gone or has changed", list, line)
		}
		unreleased = without(unreleased, released)
	}
	if *update {
		if err := os.WriteFile(next, []byte(strings.Join(append(unreleased, ""), "\n")), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	meant := lines(t, next)
	for _, line := range without(unreleased, meant) {
		t.Errorf("%q is newly exported; unexport it, or run this test with -update", line)
	}
	for _, line := range without(meant, unreleased) {
		t.Errorf("%s has %q, which is not exported; run this test with -update", next, line)
	}
}

func without(all, others []string) []string {
	return slices.DeleteFunc(slices.Clone(all), func(line string) bool { return slices.Contains(others, line) })
}

func lines(t *testing.T, name string) []string {
	t.Helper()
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return strings.FieldsFunc(string(data), func(r rune) bool { return r == '\n' })
}

// exported has a line for each thing that another module can rely on, as the compiler sees it.
func exported(t *testing.T) []string {
	t.Helper()
	out, err := exec.Command("go", "list", "-export", "-f", "{{.ImportPath}} {{.Export}}", "anlagerisiko/inputs/...",
		"anlagerisiko/stresstest/...", "anlagerisiko/report/...", "anlagerisiko/templates/...").Output()
	if err != nil {
		t.Fatal("go list:", err)
	}
	var all []string
	for line := range strings.Lines(string(out)) {
		path, file, _ := strings.Cut(strings.TrimSpace(line), " ")
		if strings.Contains(path, "/internal/") {
			continue
		}
		open := func(string) (io.ReadCloser, error) { return os.Open(file) }
		pkg, err := importer.ForCompiler(token.NewFileSet(), "gc", open).Import(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, name := range pkg.Scope().Names() {
			if object := pkg.Scope().Lookup(name); object.Exported() {
				all = append(all, describe(strings.TrimPrefix(path, "anlagerisiko/")+"."+name, object)...)
			}
		}
	}
	slices.Sort(all)
	return all
}

func describe(name string, object types.Object) []string {
	switch object.(type) {
	case *types.Const:
		return []string{name + " const " + typeName(object.Type())}
	case *types.Var:
		return []string{name + " var " + typeName(object.Type())}
	case *types.Func:
		return []string{name + " " + typeName(object.Type())}
	}
	t := object.Type()
	var all []string
	if record, ok := t.Underlying().(*types.Struct); ok {
		all = append(all, name+" type struct")
		for field := range record.Fields() {
			if field.Exported() {
				all = append(all, fmt.Sprintf("%s.%s field %s", name, field.Name(), typeName(field.Type())))
			}
		}
	} else {
		all = append(all, name+" type "+typeName(t.Underlying()))
	}
	if types.Comparable(t) {
		all = append(all, name+" comparable")
	}
	for receiver, methods := range map[string]types.Type{"value": t, "pointer": types.NewPointer(t)} {
		for m := range types.NewMethodSet(methods).Methods() {
			if m.Obj().Exported() {
				all = append(all, fmt.Sprintf("%s.%s on %s %s", name, m.Obj().Name(), receiver, typeName(m.Type())))
			}
		}
	}
	return all
}

// typeName leaves out what callers do not depend on: the names of parameters, and the folders of packages.
func typeName(t types.Type) string {
	if f, ok := t.(*types.Signature); ok {
		t = types.NewSignatureType(nil, nil, nil, unnamed(f.Params()), unnamed(f.Results()), f.Variadic())
	}
	return types.TypeString(t, (*types.Package).Name)
}

func unnamed(list *types.Tuple) *types.Tuple {
	var all []*types.Var
	for v := range list.Variables() {
		all = append(all, types.NewParam(token.NoPos, nil, "", v.Type()))
	}
	return types.NewTuple(all...)
}
