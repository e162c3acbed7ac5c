package neo4jtest

import (
	"bytes"
	"errors"
	"io"
	"os/exec"
)

// supervisor runs the server until a line comes on its standard input. When
// that closes, which happens however our process ends, it also deletes the
// server's folder. It gives up its output, so that the end of the output is
// the end of the server: Neo4j closes its standard streams once it has
// started, but not descriptor 3.
const supervisor = `home=$1; shift
"$@" </dev/null 3>&1 &
server=$!
trap '' HUP INT TERM
exec >/dev/null 2>&1
read -r _
kill -9 "$server"
wait
while read -r _; do :; done
rm -rf "$home"`

// A jvm is one run of a server.
type jvm struct {
	supervisor *exec.Cmd
	lifeline   io.WriteCloser
	exited     chan struct{}
	output     bytes.Buffer // complete, and safe to read, once exited is closed
}

func launch(home string, command []string) (*jvm, error) {
	cmd := exec.Command("sh", append([]string{"-c", supervisor, "sh", home}, command...)...)
	cmd.Env = Environ()
	lifeline, err := cmd.StdinPipe()
	if err != nil {
		return nil, err
	}
	output, err := cmd.StdoutPipe()
	if err != nil {
		return nil, err
	}
	cmd.Stderr = cmd.Stdout
	if err := cmd.Start(); err != nil {
		return nil, err
	}
	j := &jvm{supervisor: cmd, lifeline: lifeline, exited: make(chan struct{})}
	go func() {
		_, _ = j.output.ReadFrom(output)
		close(j.exited)
	}()
	return j, nil
}

// kill ends the server and keeps its data.
func (j *jvm) kill() error {
	if _, err := io.WriteString(j.lifeline, "\n"); err != nil {
		return err
	}
	<-j.exited
	return nil
}

// remove ends the server and deletes its data.
func (j *jvm) remove() error {
	err := j.lifeline.Close()
	<-j.exited
	return errors.Join(err, j.supervisor.Wait())
}
