package neo4j

import (
	"context"
	"fmt"
	"time"

	"github.com/gofd-lang/gofd/normalize/internal/engine"
	"github.com/gofd-lang/gofd/normalize/internal/notice"
	"github.com/gofd-lang/gofd/normalize/neo4j/internal/compile"
)

// index waits for this one index alone: another may be building for hours, or have failed.
func (j *job) index(ctx context.Context, x engine.Index) error {
	if err := j.changeSchema(ctx, compile.IndexStatement(x)); err != nil {
		return err
	}
	for pause := 10 * time.Millisecond; ; pause = min(2*pause, time.Second) {
		found, err := collect(ctx, j.database, compile.IndexStateQuery(x), func(row []any) []string { return listOf[string](row) })
		switch {
		case err != nil:
			return err
		case len(found) == 0:
			return fmt.Errorf("the run needs an index to find %s nodes, and its name, %s, is taken", notice.Name(x.Label), notice.Name(x.Name))
		case found[0][1] == "ONLINE":
			j.pace.Waiting("")
			return nil
		case found[0][1] == "FAILED":
			return fmt.Errorf("the index %s could not be built: SHOW INDEXES YIELD name, failureMessage says why; correct that, and drop the index", notice.Name(found[0][0]))
		case pause == time.Second:
			j.pace.Waiting("an index on " + notice.Name(x.Label) + " nodes to be built")
		}
		if err := (engine.Pace{Pause: pause}).Rest(ctx); err != nil {
			return err
		}
	}
}
