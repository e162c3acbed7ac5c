package diagram

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	elk "github.com/d2lang/elk-go"
)

// layered returns the options of anything that contains boxes.
func layered(top, left, rest float64) elk.LayoutOptions {
	return elk.LayoutOptions{
		"elk.algorithm":                               "layered",
		"elk.direction":                               "DOWN",
		"elk.padding":                                 fmt.Sprintf("[top=%v,left=%v,bottom=%[3]v,right=%[3]v]", top, left, rest),
		"elk.spacing.nodeNode":                        36,
		"elk.spacing.edgeNode":                        18,
		"elk.spacing.edgeEdge":                        14,
		"elk.spacing.nodeSelfLoop":                    24,
		"elk.spacing.componentComponent":              36,
		"elk.spacing.labelPortVertical":               4,
		"elk.layered.spacing.nodeNodeBetweenLayers":   22,
		"elk.layered.spacing.edgeNodeBetweenLayers":   16,
		"elk.layered.spacing.edgeEdgeBetweenLayers":   12,
		"elk.layered.nodePlacement.bk.fixedAlignment": "BALANCED",
	}
}

// islands returns a function that gives the same value for all the boxes and
// groups that wires or nesting connect.
func (s *scene) islands() func(member any) any {
	joined := map[any]any{}
	island := func(member any) any {
		for joined[member] != nil {
			member = joined[member]
		}
		return member
	}
	join := func(a, b any) {
		if a, b = island(a), island(b); a != b {
			joined[a] = b
		}
	}
	for _, f := range s.frames {
		if f.parent != nil {
			join(f.group, f.parent)
		}
	}
	for _, f := range s.figures {
		if f.group != nil {
			join(f.box, f.group)
		}
	}
	for _, w := range s.wires {
		join(w.ends[0], w.ends[1])
	}
	return island
}

// solve has ELK's layered algorithm place the boxes and route the wires.
func (s *scene) solve() (err error) {
	defer func() {
		if r := recover(); r != nil {
			err = fmt.Errorf("%v", r)
		}
	}()
	var ids int64
	id := func() elk.ID { ids++; return elk.IntID(ids) }
	label := func(r rect, options elk.LayoutOptions) []*elk.Label {
		// One without text would be ignored.
		return []*elk.Label{{Text: new("-"), Width: new(r.w), Height: new(r.h), LayoutOptions: options}}
	}

	// ELK can pack unconnected parts, or route wires into groups, but not both. So each part is a graph of its own.
	root, islandOf, islands := &elk.Graph{ID: id(), LayoutOptions: layered(margin, margin, margin)}, s.islands(), map[any]*elk.Node{}
	parents, nodes := map[*group]*elk.Node{}, map[*box]*elk.Node{}
	add := func(member any, in *group, n *elk.Node) *elk.Node {
		island := islandOf(member)
		if islands[island] == nil {
			islands[island] = &elk.Node{ID: id(), LayoutOptions: layered(0, 0, 0)}
			islands[island].LayoutOptions["elk.hierarchyHandling"] = "INCLUDE_CHILDREN"
			root.Children = append(root.Children, islands[island])
		}
		parent := cmp.Or(parents[in], islands[island])
		parent.Children = append(parent.Children, n)
		return n
	}
	for _, f := range s.frames {
		parents[f.group] = add(f.group, f.parent, &elk.Node{ID: id(), LayoutOptions: layered(groupTitle+padding, max(groupMargin, f.inset), groupMargin)})
	}
	for _, f := range s.figures {
		options := elk.LayoutOptions{"elk.portLabels.placement": "[OUTSIDE]"}
		nodes[f.box] = add(f.box, f.group, &elk.Node{ID: id(), Width: new(f.w), Height: new(f.h), LayoutOptions: options})
	}
	edges := make([]*elk.Edge, len(s.wires))
	ports := make([][2]*elk.Port, len(s.wires))
	for i, w := range s.wires {
		for side, b := range w.ends {
			port := &elk.Port{ID: id(), Width: new(0.0), Height: new(0.0)}
			if w.counts[side] != "" {
				port.Labels = label(rect{w: countWidth(w.counts[side]), h: lineHeight}, nil)
			}
			ports[i][side], nodes[b].Ports = port, append(nodes[b].Ports, port)
		}
		e := &elk.Edge{ID: id(), Sources: []elk.ID{ports[i][0].ID}, Targets: []elk.ID{ports[i][1].ID}}
		if len(w.lines) > 0 {
			e.Labels = label(w.label, elk.LayoutOptions{"elk.edgeLabels.inline": true})
		}
		if w.edge != nil { // the edges decide what is above, and the arrows follow
			e.LayoutOptions = elk.LayoutOptions{"elk.layered.priority.direction": 10, "elk.layered.priority.straightness": 5}
		}
		island := islands[islandOf(w.ends[0])]
		edges[i], island.Edges = e, append(island.Edges, e)
	}
	if err := elk.Layout(root); err != nil {
		return err
	}

	origins := map[elk.ID]point{}
	locate(root, point{}, origins)
	area := func(n *elk.Node) rect { return rect{origins[n.ID], elk.Number(n.Width), elk.Number(n.Height)} }
	s.w, s.h = elk.Number(root.Width), elk.Number(root.Height)
	for _, f := range s.frames {
		f.rect = area(parents[f.group])
	}
	for _, f := range s.figures {
		f.rect = area(nodes[f.box])
	}
	for i, w := range s.wires {
		e := edges[i]
		if len(e.Sections) != 1 || e.Container == nil {
			return errors.New("a line has no route")
		}
		w.read(e, origins[*e.Container])
		for side, port := range ports[i] {
			if len(port.Labels) > 0 {
				w.countAt[side] = labelArea(port.Labels[0], origins[nodes[w.ends[side]].ID].plus(elk.Number(port.X), elk.Number(port.Y)))
			}
		}
	}
	return nil
}

// locate records where each node is. ELK gives positions within the parent.
func locate(n *elk.Node, parent point, origins map[elk.ID]point) {
	origins[n.ID] = parent.plus(elk.Number(n.X), elk.Number(n.Y))
	for _, child := range n.Children {
		locate(child, origins[n.ID], origins)
	}
}

func labelArea(l *elk.Label, origin point) rect {
	return rect{origin.plus(elk.Number(l.X), elk.Number(l.Y)), elk.Number(l.Width), elk.Number(l.Height)}
}

func (w *wire) read(e *elk.Edge, origin point) {
	section := e.Sections[0]
	w.route = nil
	for _, p := range slices.Concat([]elk.Point{*section.StartPoint}, section.BendPoints, []elk.Point{*section.EndPoint}) {
		w.route = append(w.route, origin.plus(p.X, p.Y))
	}
	if len(e.Labels) > 0 {
		w.label = labelArea(e.Labels[0], origin)
	}
}
