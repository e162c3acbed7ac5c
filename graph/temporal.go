package graph

import (
	"fmt"
	"strconv"
	"strings"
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
