package neo4j

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/gofd-lang/gofd/internal/remedy"
)

// A Config names a database and a login. Printed with any verb, logged or
// encoded as JSON, it shows only what [Config.String] does.
type Config struct {
	// URI is such as neo4j://localhost:7687. Its scheme is neo4j (the
	// default) or bolt, with +s for TLS or +ssc for TLS with any certificate.
	// It must not hold a login.
	URI      string
	Username string // "neo4j" if empty
	Password string // with no Username either, there is no login
	Database string // the user's home database if empty
}

// String names the server and the database, and nothing of the login.
func (c Config) String() string {
	u, err := parseURI(c.URI)
	if err != nil {
		return "an invalid URI"
	}
	text := u.Scheme + "://" + u.Host
	if c.Database != "" {
		text += " (database " + c.Database + ")"
	}
	return text
}

// Format keeps the password from every verb of package fmt.
func (c Config) Format(f fmt.State, verb rune) {
	text := c.String()
	if verb == 'q' {
		text = strconv.Quote(text)
	}
	_, _ = io.WriteString(f, text)
}

// LogValue keeps the password from package slog.
func (c Config) LogValue() slog.Value { return slog.StringValue(c.String()) }

// MarshalJSON keeps the password from package json.
func (c Config) MarshalJSON() ([]byte, error) { return json.Marshal(c.String()) }

var schemes = []string{"neo4j", "neo4j+s", "neo4j+ssc", "bolt", "bolt+s", "bolt+ssc"}

// parseURI fills in the scheme and the port. Its errors repeat nothing of the
// URI, any part of which may be a misplaced password.
func parseURI(uri string) (*url.URL, error) {
	uri = strings.TrimSpace(uri)
	if strings.Contains(uri, "@") {
		return nil, fmt.Errorf("the URI holds a login: take it out, and %s", remedy.MoveLogin)
	}
	if !strings.Contains(uri, "://") {
		uri = "neo4j://" + uri
	}
	u, err := url.Parse(uri)
	if err != nil || u.Hostname() == "" {
		return nil, errors.New("the URI is not valid: it should look like neo4j://localhost:7687")
	}
	if !slices.Contains(schemes, u.Scheme) {
		return nil, fmt.Errorf("the URI must name the Bolt port (usually 7687) and start with one of %s://", strings.Join(schemes, "://, "))
	}
	if strings.Trim(u.Path, "/") != "" {
		return nil, fmt.Errorf("the URI has a path: %s", remedy.MoveDatabase)
	}
	if u.Port() == "" {
		u.Host = net.JoinHostPort(u.Hostname(), "7687")
	} else if _, err := strconv.ParseUint(u.Port(), 10, 16); err != nil {
		return nil, errors.New("the URI's port is not a number from 1 to 65535")
	}
	return u, nil
}
