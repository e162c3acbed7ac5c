package graph

import (
	"fmt"
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// String returns the date in ISO 8601, such as 2024-01-31.
func (d Date) String() string {
	if d.Year < 0 || d.Year > 9999 {
		return fmt.Sprintf("%+05d-%02d-%02d", d.Year, d.Month, d.Day)
	}
	return fmt.Sprintf("%04d-%02d-%02d", d.Year, d.Month, d.Day)
}

// String returns the time in ISO 8601, such as 12:30:00.5.
func (t LocalTime) String() string {
	return fmt.Sprintf("%02d:%02d:%02d%s", t.Hour, t.Minute, t.Second, fraction(t.Nanosecond))
}

// String returns the time in ISO 8601, such as 12:30:00+01:00.
func (t Time) String() string { return t.Time.String() + formatOffset(t.Offset) }

// String returns the date and time in ISO 8601, such as 2024-01-31T12:30:00.
func (t LocalDateTime) String() string { return t.Date.String() + "T" + t.Time.String() }

// String returns the instant in ISO 8601 with its zone, if named, such as
// 2024-01-31T12:30:00+01:00[Europe/Vienna].
func (t DateTime) String() string {
	text := LocalDateTime{t.Date, t.Time}.String() + formatOffset(t.Offset)
	if t.Zone != "" {
		text += "[" + t.Zone + "]"
	}
	return text
}

// String returns the duration in ISO 8601 as Neo4j writes it, each part with
// its own sign, such as P1Y2M-3DT4H0.5S.
func (d Duration) String() string {
	if d == (Duration{}) {
		return "PT0S"
	}
	seconds, nanos := d.Seconds, d.Nanos
	if seconds < 0 && nanos > 0 {
		seconds, nanos = seconds+1, nanos-1e9
	}
	clock := part(seconds/3600, "H") + part(seconds/60%60, "M")
	switch seconds %= 60; {
	case seconds < 0 || nanos < 0:
		clock += fmt.Sprintf("-%d%sS", -seconds, fraction(-nanos))
	case seconds > 0 || nanos > 0:
		clock += fmt.Sprintf("%d%sS", seconds, fraction(nanos))
	}
	if clock != "" {
		clock = "T" + clock
	}
	return "P" + part(d.Months/12, "Y") + part(d.Months%12, "M") + part(d.Days, "D") + clock
}

func part(n int64, unit string) string {
	if n == 0 {
		return ""
	}
	return strconv.FormatInt(n, 10) + unit
}

func fraction(nanos int) string {
	if nanos == 0 {
		return ""
	}
	return strings.TrimRight(fmt.Sprintf(".%09d", nanos), "0")
}

func formatOffset(seconds int) string {
	if seconds == 0 {
		return "Z"
	}
	sign := '+'
	if seconds < 0 {
		sign, seconds = '-', -seconds
	}
	text := fmt.Sprintf("%c%02d:%02d", sign, seconds/3600, seconds/60%60)
	if seconds%60 != 0 {
		text += fmt.Sprintf(":%02d", seconds%60)
	}
	return text
}

var (
	datePattern  = regexp.MustCompile(`^(?:(\d{4}|[+-]\d{4,9})-(\d\d?)-(\d\d?)|(\d{4})(\d\d)(\d\d))$`)
	clockPattern = regexp.MustCompile(`^(\d\d?)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d{1,9}))?)?)?` +
		`(?:(Z)|([+-])(\d\d)(?::?(\d\d)(?::?(\d\d))?)?)?(?:\[([\w/+:-]+)\])?$`)
)

var temporalExamples = map[valueType]string{
	typeDate: "2024-01-31", typeLocalTime: "12:30:00", typeTime: "12:30:00+01:00",
	typeLocalDateTime: "2024-01-31T12:30:00", typeDateTime: "2024-01-31T12:30:00+01:00",
}

// parseTemporal reads ISO 8601. As in Neo4j, a zoned value without a zone is in UTC.
func (t valueType) parseTemporal(text string) (Value, error) {
	dateText, clockText := "1970-01-01", text
	if t != typeLocalTime && t != typeTime {
		dateText, clockText = text, "00"
		if i := strings.IndexAny(text, "T "); i >= 0 && t != typeDate {
			dateText, clockText = text[:i], text[i+1:]
		}
	}
	date, dateOK := parseDate(dateText)
	c, clockOK := parseClock(clockText)
	switch {
	case !dateOK || !clockOK:
	case t == typeDate:
		return date, nil
	case t == typeDateTime && c.zone != "" && !c.hasOffset:
		return inZone(date, c.time, c.zone)
	case t == typeDateTime:
		return DateTime{date, c.time, c.offset, c.zone}, nil
	case c.zone != "":
	case t == typeTime:
		return Time{c.time, c.offset}, nil
	case c.hasOffset:
	case t == typeLocalTime:
		return c.time, nil
	case t == typeLocalDateTime:
		return LocalDateTime{date, c.time}, nil
	}
	return nil, t.mismatch(text, temporalExamples[t])
}

func parseDate(text string) (Date, bool) {
	m := datePattern.FindStringSubmatch(text)
	if m == nil {
		return Date{}, false
	}
	d := Date{digits(m[1] + m[4]), digits(m[2] + m[5]), digits(m[3] + m[6])}
	_, month, day := d.at(LocalTime{}).Date()
	return d, int(month) == d.Month && day == d.Day
}

func (d Date) at(t LocalTime) time.Time {
	return time.Date(d.Year, time.Month(d.Month), d.Day, t.Hour, t.Minute, t.Second, t.Nanosecond, time.UTC)
}

type clock struct {
	time      LocalTime
	offset    int
	hasOffset bool
	zone      string
}

func parseClock(text string) (clock, bool) {
	m := clockPattern.FindStringSubmatch(text)
	if m == nil {
		return clock{}, false
	}
	c := clock{
		time:      LocalTime{digits(m[1]), digits(m[2]), digits(m[3]), digits((m[4] + "000000000")[:9])},
		offset:    digits(m[7])*3600 + digits(m[8])*60 + digits(m[9]),
		hasOffset: m[5]+m[6] != "",
		zone:      m[10],
	}
	ok := c.time.Hour < 24 && max(c.time.Minute, c.time.Second, digits(m[8]), digits(m[9])) < 60 && c.offset <= 18*3600
	if m[6] == "-" {
		c.offset = -c.offset
	}
	return c, ok
}

// digits converts what a pattern has matched; nothing is 0.
func digits(text string) int {
	if text == "" {
		return 0
	}
	n, _ := strconv.Atoi(text)
	return n
}

// inZone finds the offset as Java does: where the clocks change, the one before the change counts.
func inZone(date Date, t LocalTime, zone string) (Value, error) {
	location, err := time.LoadLocation(zone)
	if err != nil || zone == "Local" {
		return nil, fmt.Errorf("the time zone %s is unknown; give its offset too", excerpt(zone))
	}
	wall := date.at(t)
	var instant time.Time
	for _, shift := range []time.Duration{-24 * time.Hour, 24 * time.Hour, -24 * time.Hour} {
		_, assumed := wall.Add(shift).In(location).Zone()
		instant = wall.Add(-time.Duration(assumed) * time.Second).In(location)
		if _, offset := instant.Zone(); offset == assumed {
			break
		}
	}
	_, offset := instant.Zone()
	return DateTime{
		Date{instant.Year(), int(instant.Month()), instant.Day()},
		LocalTime{instant.Hour(), instant.Minute(), instant.Second(), instant.Nanosecond()},
		offset, zone,
	}, nil
}

var durationPattern = regexp.MustCompile(strings.ReplaceAll(
	`(?i)^([+-]?)P(?:(#)Y)?(?:(#)M)?(?:(#)W)?(?:(#)D)?(?:T(?:(#)H)?(?:(#)M)?(?:(#)(?:[.,](\d{1,9}))?S)?)?$`, "#", `[+-]?\d{1,19}`))

func parseDuration(text string) (Value, error) {
	m := durationPattern.FindStringSubmatch(text)
	if m == nil || strings.Join(m[2:], "") == "" {
		return nil, typeDuration.mismatch(text, "P1Y2M3DT4H5M6.5S")
	}
	sum := func(parts []string, units ...int64) *big.Int {
		total := new(big.Int)
		for i, part := range parts {
			if n, ok := new(big.Int).SetString(part, 10); ok {
				total.Add(total, n.Mul(n, big.NewInt(units[i])))
			}
		}
		if m[1] == "-" {
			total.Neg(total)
		}
		return total
	}
	fraction := (m[9] + "000000000")[:9]
	if strings.HasPrefix(m[8], "-") {
		fraction = "-" + fraction
	}
	months, days := sum(m[2:4], 12, 1), sum(m[4:6], 7, 1)
	seconds, nanos := new(big.Int).DivMod(sum([]string{m[6], m[7], m[8], fraction}, 3600e9, 60e9, 1e9, 1), big.NewInt(1e9), new(big.Int))
	if !months.IsInt64() || !days.IsInt64() || !seconds.IsInt64() {
		return nil, fmt.Errorf("the duration %s is too long", excerpt(text))
	}
	return Duration{months.Int64(), days.Int64(), seconds.Int64(), int(nanos.Int64())}, nil
}
