// Package migration says, as data, what a normalization moves where.
//
// A plan belongs to one graph: it has that graph's counts. A [Migration] is the
// part that a team reviews, commits, and takes from a laptop to production. It
// has no values and no ids, and this package reads no graph and no file.
//
// # The mapping
//
// Each [Step] has a scope, which is a graph pattern, and a [Move] for each key
// that leaves an object of it. The move's path leads from that object, the
// holder, to the node that has the value afterwards, the copy:
//
//	(o:Order {zip, town})   becomes   (o:Order)-[:IN]->(:Place {zip, town})
//
// Here both moves have a path of one [Hop], the link IN to a Place. A path can
// also go from an edge to one of its ends, or from a node to one of its edges,
// and on through any number of links. An edge cannot have a link, so one that
// needs it is replaced by a node, as a [Reification] says.
//
// Whatever shows or follows a migration needs only to walk these paths. It need
// not know which kind of dependency a step came from.
//
// # The file
//
// [Migration.Marshal] writes indented JSON that is the same every time, and
// [Parse] reads it back. The file schema.json, beside this package, describes it.
package migration
