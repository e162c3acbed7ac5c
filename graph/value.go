package graph

// A Value is the value of a property. It holds a bool, int64, float64, string,
// []byte, [Date], [LocalTime], [Time], [LocalDateTime], [DateTime], [Duration]
// or [Point], or a []Value whose elements share one of those types (not []byte).
//
// Values are never changed in place, so graphs may share them. Compare them
// with [Agree] or [Identical]; == panics on a list.
type Value = any

// A Date is a day of the proleptic Gregorian calendar.
type Date struct {
	Year, Month, Day int
}

// A LocalTime is a time of day without a zone.
type LocalTime struct {
	Hour, Minute, Second, Nanosecond int
}

// A Time is a time of day at a fixed offset from UTC.
type Time struct {
	Time   LocalTime
	Offset int // seconds east of UTC
}

// A LocalDateTime is a date and a time of day without a zone.
type LocalDateTime struct {
	Date Date
	Time LocalTime
}

// A DateTime is an instant, as a clock at an offset or in a named zone shows it.
type DateTime struct {
	Date   Date
	Time   LocalTime
	Offset int    // seconds east of UTC, set for a named zone too
	Zone   string // such as "Europe/Vienna"; empty for a bare offset
}

// A Duration is an amount of time. Months, days and seconds do not convert
// into each other, so P1D and PT24H are two values.
type Duration struct {
	Months, Days, Seconds int64
	Nanos                 int // 0 to 999,999,999, as in Neo4j: -0.5 s is -1 s and 500,000,000 ns
}

// A Point is a location. In a geographic system X is the longitude, Y the
// latitude and Z the height.
type Point struct {
	SRID    int     // 7203 (Cartesian), 9157 (Cartesian 3D), 4326 (WGS 84) or 4979 (WGS 84 3D)
	X, Y, Z float64 // Z is zero unless Is3D
}

const (
	sridCartesian   = 7203
	sridCartesian3D = 9157
	sridWGS84       = 4326
	sridWGS843D     = 4979
)

// Is3D reports whether the point's reference system has a third coordinate.
func (p Point) Is3D() bool { return p.SRID == sridCartesian3D || p.SRID == sridWGS843D }

func (p Point) coordinates() []float64 {
	if p.Is3D() {
		return []float64{p.X, p.Y, p.Z}
	}
	return []float64{p.X, p.Y}
}
