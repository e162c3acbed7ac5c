package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/appcode"
	"github.com/gofd-lang/gofd/internal/change"
	"github.com/gofd-lang/gofd/internal/cypher/parse"
	"github.com/gofd-lang/gofd/internal/present/view"
	"github.com/gofd-lang/gofd/internal/textfile"
	"github.com/gofd-lang/gofd/normalize/rehearse"
	"github.com/gofd-lang/gofd/normalize/rewrite"
)

// readRehearsed reads the queries and their parameters. A file that cannot be read stops it, before the database is touched.
func readRehearsed(cmd *cobra.Command, r *change.Rehearsal, rewriter *rewrite.Rewriter, paths []string, paramsPath string) (err error) {
	var shared []string
	if paramsPath != "" {
		if r.Options.Params, shared, err = readParams(paramsPath); err != nil {
			return err
		}
	}
	err = queryFiles.each(cmd, paths, func(s source) error {
		if sameFile(s.path, paramsPath) {
			return nil
		}
		queries, err := queriesIn(s, rewriter)
		if len(queries) == 0 {
			return err
		}
		text, commands, lines := gofd.Unparsed(s.text), paramCommands(s), slices.Clone(shared)
		for _, q := range queries {
			for ; len(commands) > 0 && commands[0].Start < q.Start; commands = commands[1:] {
				lines = append(lines, s.text[commands[0].Start:commands[0].End])
			}
			line, column := text.Position(q.Start)
			r.Queries = append(r.Queries, rehearse.Query{Query: q.Query, ParamLines: lines, Partial: q.Partial})
			r.Results = append(r.Results, view.Rehearsed{File: s.path, Line: line, Column: column})
		}
		return err
	})
	if err != nil || len(r.Queries) > 0 {
		return err
	}
	return fmt.Errorf("there is no query in %s", strings.Join(paths, ", "))
}

var paramLine = regexp.MustCompile(`(?im)^[ \t]*:params?\b`)

// paramCommands returns the places of a file's shell commands. In a program, :param is a word of the comments.
func paramCommands(s source) (commands []parse.Piece) {
	switch text, ext := s.text, strings.ToLower(filepath.Ext(s.path)); {
	case !appcode.Reads(s.path), appcode.IsCypher(s.path):
		return slices.DeleteFunc(parse.Split(text), func(p parse.Piece) bool { return !p.Shell })
	case ext == ".md", ext == ".markdown":
		for _, at := range paramLine.FindAllStringIndex(text, -1) {
			fenced, _, _ := strings.Cut(text[at[0]:], "```")
			p := parse.Split(fenced)[0]
			p.Start, p.End = p.Start+at[0], p.End+at[0]
			commands = append(commands, p)
		}
	}
	return commands
}

// readParams returns the values of a JSON object, or else the file's :param lines.
func readParams(path string) (values map[string]any, lines []string, err error) {
	const limit = 16 << 20
	text, _, err := textfile.Read(path, limit)
	if err != nil {
		return nil, nil, err
	}
	if pieces := parse.Split(text); len(pieces) > 0 && pieces[0].Shell {
		for _, p := range pieces {
			if lines = append(lines, text[p.Start:p.End]); !paramLine.MatchString(text[p.Start:p.End]) {
				line, _ := gofd.Unparsed(text).Position(p.Start)
				return nil, nil, fmt.Errorf("%s:%d: this is no :param line", path, line)
			}
		}
		return nil, lines, nil
	}
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	err = decoder.Decode(&values)
	at := decoder.InputOffset()
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		at = syntax.Offset
	}
	if _, end := decoder.Token(); err != nil || !errors.Is(end, io.EOF) || values == nil {
		line, _ := gofd.Unparsed(text).Position(min(int(at), len(text)))
		return nil, nil, fmt.Errorf(`%s:%d: parameters are one JSON object, such as {"town": "London"}, or :param lines`, path, line)
	}
	if _, err := withNumbers(values); err != nil {
		return nil, nil, fmt.Errorf("%s: %w", path, err)
	}
	return values, nil, nil
}

// withNumbers keeps 1 an integer and 1.0 a float. It changes lists and maps in place.
func withNumbers(value any) (_ any, err error) {
	switch v := value.(type) {
	case json.Number:
		if strings.ContainsAny(v.String(), ".eE") {
			value, err = v.Float64()
		} else {
			value, err = v.Int64()
		}
		if err != nil {
			return nil, fmt.Errorf("the number %s is too large for Neo4j", v)
		}
	case []any:
		for i := 0; i < len(v) && err == nil; i++ {
			v[i], err = withNumbers(v[i])
		}
	case map[string]any:
		for key, item := range v {
			if v[key], err = withNumbers(item); err != nil {
				break
			}
		}
	}
	return value, err
}
