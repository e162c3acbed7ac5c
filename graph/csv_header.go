package graph

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/graph/internal/csvscan"
	"github.com/gofd-lang/gofd/internal/remedy"
)

// A csvHeader says how to read the rows of a plain table or of neo4j-admin's CSV.
type csvHeader struct {
	line      int
	delimiter rune
	label     string // the label or type of rows that have no column for it
	names     []string
	columns   []csvColumn
	roles     []csvRole
}

type csvRole string

const (
	roleProperty csvRole = ""
	roleID       csvRole = "ID"
	roleLabel    csvRole = "LABEL"
	roleStart    csvRole = "START_ID"
	roleEnd      csvRole = "END_ID"
	roleType     csvRole = "TYPE"
	roleIgnore   csvRole = "IGNORE"
)

type csvColumn struct {
	role        csvRole
	key         string // empty unless the column is a property
	kind        valueType
	list, bytes bool
	space       string
	options     map[string]string
}

func (h *csvHeader) has(role csvRole) bool { return slices.Contains(h.roles, role) }

// headerName also drops the byte-order mark that joining files leaves behind.
func headerName(f csvscan.Field) string {
	return strings.TrimPrefix(string(trimUnquoted(f)), "\uFEFF")
}

func (h *csvHeader) add(name string, c csvColumn) error {
	switch {
	case len(h.columns) == maxProperties:
		return fmt.Errorf("the header has more than the limit of %d columns", maxProperties)
	case c.key != "" && slices.ContainsFunc(h.columns, func(other csvColumn) bool { return other.key == c.key }):
		return fmt.Errorf("two columns are named %s", excerpt(c.key))
	case c.role == roleProperty || c.role == roleIgnore:
	case !h.has(c.role):
		h.roles = append(h.roles, c.role)
	case c.role != roleLabel:
		return fmt.Errorf("the header has more than one :%s", c.role)
	}
	h.names, h.columns = append(h.names, name), append(h.columns, c)
	return nil
}

var (
	numberPattern = regexp.MustCompile(`^[+-]?\d+([.,]\d+)?$`)
	yearPattern   = regexp.MustCompile(`^(19|20)\d\d$`)
)

func (h *csvHeader) parsePlain(row []csvscan.Field) error {
	const advice = "if the table has no header, " + remedy.NoHeader
	for _, field := range row {
		name := headerName(field)
		if !field.Quoted && numberPattern.MatchString(name) && !yearPattern.MatchString(name) {
			return fmt.Errorf("the first row looks like data, since it has the number %s; %s, and otherwise put that name in quotes", excerpt(name), advice)
		}
		if err := h.add(name, csvColumn{key: name, kind: typeString}); err != nil {
			return fmt.Errorf("%w; %s", err, advice)
		}
	}
	return nil
}

// columnPattern splits name:type[](space){options}.
var columnPattern = regexp.MustCompile(`(?s)^(.*?)\s*:\s*(\w+)(\[\])?\s*(?:\(([^()]*)\))?\s*(?:\{([^{}]*)\})?(?:\(([^()]*)\))?$`)

// scalarType reads the name of a type as neo4j-admin and GraphML spell it.
func scalarType(name string) (valueType, bool) {
	switch name = strings.ToLower(name); name {
	case "string", "char":
		return typeString, true
	case "int", "integer", "long", "short", "byte":
		return typeInteger, true
	case "float", "double":
		return typeFloat, true
	case "boolean":
		return typeBoolean, true
	}
	t, ok := typeNames[name]
	return t, ok
}

// isAdminHeader takes care that a plain table may have a column such as "rdfs:label".
func isAdminHeader(row []csvscan.Field) bool {
	return slices.ContainsFunc(row, func(f csvscan.Field) bool {
		m := columnPattern.FindStringSubmatch(headerName(f))
		if m == nil {
			return false
		}
		_, typed := scalarType(m[2])
		role := csvRole(strings.ToUpper(m[2]))
		return typed || role == roleID || role == roleStart || role == roleEnd || m[1] == "" && (role == roleLabel || role == roleType)
	})
}

func (h *csvHeader) parseAdmin(row []csvscan.Field) error {
	for _, field := range row {
		name := headerName(field)
		c, err := parseColumn(name)
		if err != nil {
			return fmt.Errorf("column %s: %w", excerpt(name), err)
		}
		if label := c.options["label"]; label != "" {
			h.label = label
		}
		if err := h.add(name, c); err != nil {
			return err
		}
	}
	switch edges := h.has(roleStart) || h.has(roleEnd) || h.has(roleType); {
	case edges && (!h.has(roleStart) || !h.has(roleEnd)):
		return errors.New("a file of relationships needs the columns :START_ID and :END_ID")
	case edges && (h.has(roleID) || h.has(roleLabel)):
		return errors.New("a file of relationships cannot have the columns :ID or :LABEL")
	}
	return nil
}

func parseColumn(name string) (csvColumn, error) {
	m := columnPattern.FindStringSubmatch(name)
	if m == nil {
		return csvColumn{key: name, kind: typeString}, nil
	}
	c := csvColumn{key: m[1], list: m[3] != "", bytes: strings.EqualFold(m[2], "byte"), space: m[4] + m[6], options: map[string]string{}}
	for option := range strings.SplitSeq(m[5], ",") {
		key, value, _ := strings.Cut(option, ":")
		c.options[strings.ToLower(strings.TrimSpace(key))] = strings.Trim(value, ` '"`)
	}
	typeName := m[2]
	switch role := csvRole(strings.ToUpper(typeName)); role {
	case roleLabel, roleStart, roleEnd, roleType, roleIgnore:
		return csvColumn{role: role, space: c.space}, nil
	case roleID:
		c.role, c.list, typeName = role, false, "string"
		if given := c.options["id-type"]; given != "" {
			typeName = given
		}
	default:
		if c.key == "" {
			return c, errors.New("it has no name")
		}
	}
	var ok bool
	if c.kind, ok = scalarType(typeName); !ok {
		return c, fmt.Errorf("%s is not a type, such as int, double, boolean, string or date", excerpt(typeName))
	}
	return c, nil
}
