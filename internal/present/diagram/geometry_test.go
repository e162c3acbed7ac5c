package diagram

import (
	"encoding/xml"
	"fmt"
	"strconv"
	"strings"
	"testing"
)

// An element is any part of an SVG.
type element struct {
	XMLName    xml.Name
	Attributes []xml.Attr `xml:",any,attr"`
	Text       string     `xml:",chardata"`
	Children   []*element `xml:",any"`
	parent     *element
}

func (e *element) get(name string) string {
	for _, a := range e.Attributes {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func (e *element) number(name string) float64 {
	f, _ := strconv.ParseFloat(e.get(name), 64)
	return f
}

// elements returns all of an SVG's by their names.
func elements(t *testing.T, svg string) map[string][]*element {
	t.Helper()
	root := &element{}
	if err := xml.Unmarshal([]byte(svg), root); err != nil {
		t.Fatal(err)
	}
	all := map[string][]*element{}
	var walk func(*element)
	walk = func(e *element) {
		all[e.XMLName.Local] = append(all[e.XMLName.Local], e)
		for _, child := range e.Children {
			child.parent = e
			walk(child)
		}
	}
	walk(root)
	return all
}

// area measures text as a browser does, and not with the code under test.
func (e *element) area() rect {
	at := point{e.number("x"), e.number("y")}
	if e.XMLName.Local != "text" {
		return rect{at, e.number("width"), e.number("height")}
	}
	size, w := e.number("font-size"), e.number("textLength")
	if w == 0 {
		w = 1233.0 / 2048 * size * float64(len(e.Text)) // the advance of Menlo and of DejaVu Sans Mono
	}
	return rect{at.plus(0, -0.8*size), w, size}
}

// strokes returns the bounds of each stretch of a line, or of a whole arrowhead.
func (e *element) strokes() (bounds []rect) {
	var points []point
	for pair := range strings.FieldsSeq(e.get("points")) {
		var p point
		_, _ = fmt.Sscanf(pair, "%f,%f", &p.x, &p.y)
		points = append(points, p)
	}
	for i, b := range points[1:] {
		a := points[i]
		bounds = append(bounds, rect{point{min(a.x, b.x), min(a.y, b.y)}, max(a.x-b.x, b.x-a.x), max(a.y-b.y, b.y-a.y)})
	}
	return bounds
}

const slack = 0.2 // coordinates are rounded

func (r rect) overlaps(o rect) bool {
	return r.x+slack < o.x+o.w && o.x+slack < r.x+r.w && r.y+slack < o.y+o.h && o.y+slack < r.y+r.h
}

func (r rect) contains(o rect) bool {
	return r.x <= o.x+slack && r.y <= o.y+slack && o.x+o.w <= r.x+r.w+slack && o.y+o.h <= r.y+r.h+slack
}

// outline returns the rectangle of the box or group that e belongs to.
func (e *element) outline() *element {
	for ; e != nil; e = e.parent {
		if class := e.get("class"); class == "box" || class == "group" {
			return e.Children[1] // after the tooltip
		}
	}
	return nil
}

// collisions lists what makes a picture illegible.
func collisions(all map[string][]*element) (faults []string) {
	fault := func(format string, args ...any) { faults = append(faults, fmt.Sprintf(format, args...)) }
	var boxes, frames []*element
	for _, g := range all["g"] {
		if g.get("class") == "box" {
			boxes = append(boxes, g.outline())
		} else if g.get("class") == "group" {
			frames = append(frames, g.outline())
		}
	}
	type stroke struct {
		rect
		of *element
	}
	var strokes []stroke
	for _, line := range append(all["polyline"], all["polygon"]...) {
		for _, r := range line.strokes() {
			strokes = append(strokes, stroke{r, line})
		}
	}
	areas := map[*element]rect{}
	for _, e := range append(all["text"], all["rect"]...) {
		areas[e] = e.area()
	}
	for i, text := range all["text"] {
		area, home := areas[text], text.outline()
		if !all["svg"][0].area().contains(area) || home != nil && !areas[home].contains(area) {
			fault("%q sticks out", text.Text)
		}
		for _, other := range all["text"][:i] {
			if area.overlaps(areas[other]) {
				fault("%q overlaps %q", text.Text, other.Text)
			}
		}
		for _, b := range boxes {
			if b != home && area.overlaps(areas[b]) {
				fault("%q lies on a box", text.Text)
			}
		}
		for _, s := range strokes {
			if area.overlaps(s.rect) && !shielded(text, s.of) {
				fault("a line crosses %q", text.Text)
			}
		}
	}
	for i, b := range boxes {
		name := b.parent.Children[0].Text
		for _, other := range boxes[:i] {
			if areas[b].overlaps(areas[other]) {
				fault("the box %s overlaps another", name)
			}
		}
		for _, f := range frames {
			if areas[f].overlaps(areas[b]) && !areas[f].contains(areas[b]) {
				fault("the box %s lies on a group's border", name)
			}
		}
		for _, s := range strokes {
			if s.of.outline() != b && areas[b].overlaps(s.rect) {
				fault("a line crosses the box %s", name)
			}
		}
	}
	return faults
}

// shielded reports whether a text is the label of a line, on a rectangle that hides it.
func shielded(text, line *element) bool {
	for _, e := range text.parent.Children {
		if line.parent == text.parent && e.XMLName.Local == "rect" && e.area().contains(text.area()) {
			return true
		}
	}
	return false
}

func TestCollisionsAreSeen(t *testing.T) {
	const box = `<g class="box"><title>A</title><rect x="0" y="0" width="50" height="50"/>`
	for body, want := range map[string]string{
		`<text x="9" y="20" font-size="12">abc</text><text x="28" y="24" font-size="12">d</text>`: `"d" overlaps "abc"`,
		`<text x="9" y="20" font-size="12">abc</text><polyline points="15,0 15,40"/>`:             `a line crosses "abc"`,
		box + `<text x="30" y="20" font-size="12">abc</text></g>`:                                 `"abc" sticks out`,
		box + `</g><polyline points="20,20 20,90"/>`:                                              `a line crosses the box A`,
	} {
		if got := collisions(elements(t, `<svg width="99" height="99">`+body+`</svg>`)); len(got) != 1 || got[0] != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
