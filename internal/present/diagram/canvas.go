package diagram

import (
	"fmt"
	"html"
	"math"
	"strconv"
	"strings"
	"unicode"

	"github.com/gofd-lang/gofd/gofd"
)

// A colour is written twice: as an attribute for the light theme, which every
// viewer reads, and as a class by which a style sheet can replace it.
type colour struct{ name, light, dark string }

var (
	paper  = colour{"paper", "#ffffff", "#16181d"}
	stripe = colour{"stripe", "#f3f5f8", "#1f232b"}
	header = colour{"header", "#dfe9f7", "#263852"}
	ink    = colour{"ink", "#1c2128", "#e8ebf0"}
	muted  = colour{"muted", "#535c68", "#a7b0bd"}
	accent = colour{"accent", "#1459b3", "#7db7ff"}
	alarm  = colour{"alarm", "#b53d00", "#ffa057"}
	none   = colour{light: "none"}

	palette = []colour{paper, stripe, header, ink, muted, accent, alarm}
)

func darkTheme() string {
	var b strings.Builder
	for _, c := range palette {
		fmt.Fprintf(&b, ".fill-%[1]s{fill:%[2]s}.stroke-%[1]s{stroke:%[2]s}", c.name, c.dark)
	}
	return "<style>@media (prefers-color-scheme:dark){" + b.String() + "}</style>\n"
}

type point struct{ x, y float64 }

func (p point) plus(x, y float64) point { return point{p.x + x, p.y + y} }

type rect struct {
	point
	w, h float64
}

type pen struct {
	colour colour
	width  float64
	dashes string
}

var (
	noPen   = pen{colour: none}
	linePen = pen{muted, 1.2, ""}
)

type font struct {
	size   float64
	colour colour
	style  string // attributes
}

const (
	bold       = ` font-weight="bold"`
	italic     = ` font-style="italic"`
	underlined = ` text-decoration="underline"`
)

// A canvas writes SVG elements.
type canvas struct {
	strings.Builder
	linked bool
	places []gofd.Span
}

func number(f float64) string { return strconv.FormatFloat(math.Round(f*10)/10, 'f', -1, 64) }

func paint(fill colour, p pen) string {
	var classes []string
	attributes := fmt.Sprintf(` fill="%s"`, fill.light)
	if fill != none {
		classes = append(classes, "fill-"+fill.name)
	}
	if p.colour != none {
		classes = append(classes, "stroke-"+p.colour.name)
		attributes += fmt.Sprintf(` stroke="%s" stroke-width="%s"`, p.colour.light, number(p.width))
	}
	if p.dashes != "" {
		attributes += fmt.Sprintf(` stroke-dasharray="%s"`, p.dashes)
	}
	return fmt.Sprintf(` class="%s"%s`, strings.Join(classes, " "), attributes)
}

// part wraps what draw writes in an element with a tooltip, which leads to a place in the source.
func (c *canvas) part(class, tooltip string, span gofd.Span, draw func()) {
	fmt.Fprintf(c, `<g class="%s"`, class)
	if c.linked && span != (gofd.Span{}) {
		fmt.Fprintf(c, ` data-place="%d"`, len(c.places))
		c.places = append(c.places, span)
	}
	c.WriteString(">")
	if tooltip != "" {
		fmt.Fprintf(c, "<title>%s</title>", html.EscapeString(cells.Truncate(visible(tooltip), 1000, "…")))
	}
	c.WriteString("\n")
	draw()
	c.WriteString("</g>\n")
}

func (c *canvas) rect(r rect, radius float64, fill colour, p pen) {
	fmt.Fprintf(c, `<rect x="%s" y="%s" width="%s" height="%s" rx="%s"%s/>`+"\n",
		number(r.x), number(r.y), number(r.w), number(r.h), number(radius), paint(fill, p))
}

func (c *canvas) shape(element string, fill colour, p pen, points ...point) {
	list := joined(points, " ", func(p point) string { return number(p.x) + "," + number(p.y) })
	fmt.Fprintf(c, `<%s points="%s"%s/>`+"\n", element, list, paint(fill, p))
}

func (c *canvas) line(p pen, points ...point) { c.shape("polyline", none, p, points...) }

func (c *canvas) dot(at point, fill colour) {
	fmt.Fprintf(c, `<circle cx="%s" cy="%s" r="3.5"%s/>`+"\n", number(at.x), number(at.y), paint(fill, noPen))
}

// head draws an arrowhead whose tip is at to.
func (c *canvas) head(from, to point, size float64, fill colour) {
	sin, cos := math.Sincos(math.Atan2(to.y-from.y, to.x-from.x))
	base, half := to.plus(-size*cos, -size*sin), size*0.48
	c.shape("polygon", fill, noPen, to, base.plus(-half*sin, half*cos), base.plus(half*sin, -half*cos))
}

// text writes a visible text, from the middle of its left side.
func (c *canvas) text(at point, f font, s string) {
	if s == "" {
		return
	}
	style := f.style
	if strings.ContainsFunc(s, func(r rune) bool { return r > unicode.MaxASCII }) {
		style += fmt.Sprintf(` textLength="%s" lengthAdjust="spacingAndGlyphs"`, number(width(s, f.size)))
	}
	fmt.Fprintf(c, `<text x="%s" y="%s" font-size="%s"%s%s>%s</text>`+"\n",
		number(at.x), number(at.y+0.35*f.size), number(f.size), style, paint(f.colour, noPen), html.EscapeString(s))
}

func (c *canvas) centred(at point, f font, s string) { c.text(at.plus(-width(s, f.size)/2, 0), f, s) }
