package discover_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/discover"
	"github.com/gofd-lang/gofd/normalize/embedded"
)

var tableSeeds = flag.Int("table-seeds", 1, "how many tables of each domain, size and style to try")

// A domain is a flat table, with the model that it was made from.
type domain struct {
	rows  func(w world) []record
	model []string
}

var domains = map[string]domain{
	"visits": {func(w world) []record {
		wards := w.few(5, func(i int) record {
			return record{"dept code": fmt.Sprint("D", i), "department name": word("Ward", i), "floor": w.number(1, 3)}
		})
		doctors := w.many(60, func(i int) record {
			return w.with(record{"doctor id": fmt.Sprint(i + 1), "doctor name": word("Dr ", i), "pager": w.sometimes(w.number(100, 999))}, wards)
		})
		insurers := w.few(4, func(i int) record { return record{"insurer id": fmt.Sprint(i + 1), "insurer name": word("Safe", i)} })
		patients := w.many(150, func(i int) record {
			return w.with(record{"mrn": fmt.Sprintf("M%05d", i*7), "patient name": word("Pat ", i), "born": w.day(9000), "sex": w.oneOf("f", "m")}, insurers)
		})
		return w.many(700, func(i int) record {
			return w.with(record{"visit id": fmt.Sprint(i + 1), "admitted at": w.instant(), "fee": w.money()}, doctors, patients)
		})
	}, []string{
		"Department[dept code]: department name, floor < [doctor id]", "Doctor[doctor id]: doctor name",
		"Insurer[insurer id]: insurer name < [mrn]", "Patient[mrn]: born, patient name, sex",
	}},
	"bookings": {func(w world) []record {
		airports := w.few(9, func(i int) record {
			return record{"code": strings.ToUpper(word("", i)[:2]) + string(rune('A'+i)), "name": word("Port ", i), "country": w.country()}
		})
		airlines := w.few(4, func(i int) record { return record{"airline code": fmt.Sprint("X", i), "airline name": word("Air ", i)} })
		routes := w.few(40, func(i int) record {
			return w.with(record{"flight no": fmt.Sprint("F", 100+i), "distance": w.number(200, 9000)}, airlines, prefixed("origin", airports), prefixed("dest", airports))
		})
		var flights []record
		for day := range 6 {
			for _, route := range routes {
				flights = append(flights, w.with(record{"date": fmt.Sprint("2024-03-1", day), "gate": "G" + w.number(1, 30), "delay": w.number(0, 90)}, []record{route}))
			}
		}
		flights = flights[:max(120, int(240*min(1, w.scale)))]
		return w.few(4*len(flights), func(i int) record {
			return w.with(record{"ticket": fmt.Sprint("T", 5000+i), "fare": w.money()}, flights)
		})
	}, []string{
		"Airline[airline code]: airline name < [flight no]", "Destination[dest code]: dest country, dest name < [flight no]",
		"FlightDate[date, flight no]: delay, gate", "Flight[flight no]: distance < [date, flight no]",
		"Origin[origin code]: origin country, origin name < [flight no]",
	}},
	"enrolments": {func(w world) []record {
		teachers := w.few(9, func(i int) record { return record{"teacher id": fmt.Sprint(i + 1), "teacher name": word("Prof ", i)} })
		courses := w.few(12, func(i int) record {
			return record{"course code": fmt.Sprint("CS", 100+i), "course title": word("On ", i), "credits": w.number(2, 6)}
		})
		var offerings []record
		for _, term := range []string{"Spring", "Summer", "Autumn", "Winter"} {
			for _, course := range courses {
				offerings = append(offerings, w.with(record{"term": term, "room": "R" + w.number(1, 20)}, []record{course}, teachers))
			}
		}
		students := w.many(200, func(i int) record {
			return record{"student no": fmt.Sprint(20000 + i), "student name": word("Stu ", i), "student email": word("s", i) + "@example.org"}
		})
		return w.many(1200, func(int) record {
			return w.with(record{"grade": w.sometimes(w.oneOf("A", "B", "C", "D"))}, offerings, students)
		})
	}, []string{
		"CourseTerm[course code, term]: room", "Course[course code]: course title, credits < [course code, term]",
		"Student[student no]: student email, student name", "Teacher[teacher id]: teacher name < [course code, term]",
	}},
	"plays": {func(w world) []record {
		artists := w.many(25, func(i int) record { return record{"artist": word("The ", i), "artist country": w.country()} })
		albums := w.many(70, func(i int) record {
			return w.with(record{"album": word("Live ", i), "album year": w.number(1970, 2020)}, artists)
		})
		tracks := w.many(250, func(i int) record {
			genres := slice.Map(w.Perm(8)[:1+w.IntN(3)], func(n int) string { return word("pop", n) })
			return w.with(record{"track id": fmt.Sprintf("%08x", w.Uint32()), "title": word("Song ", i), "seconds": w.number(90, 400), "genres": strings.Join(genres, "|")}, albums)
		})
		users := w.many(50, func(i int) record {
			return record{"user id": fmt.Sprint(i + 1), "plan": w.oneOf("free", "family", "solo")}
		})
		return w.many(1200, func(int) record {
			return w.with(record{"played at": w.instant(), "device": w.oneOf("phone", "car", "web")}, tracks, users)
		})
	}, []string{
		"Album[album]: album year < [track id]", "Artist[artist]: artist country < [album]", "Genre[genres]:  < [track id]",
		"Track[track id]: seconds, title", "User[user id]: plan",
	}},
	"invoice lines": {func(w world) []record {
		stores := w.few(5, func(i int) record { return record{"store id": fmt.Sprint(i + 1), "store city": word("Bad ", i)} })
		reps := w.few(5, func(i int) record { return record{"rep id": fmt.Sprint(i + 1), "rep name": word("Rep ", i)} })
		clients := w.many(80, func(i int) record {
			c := record{"cust no": fmt.Sprint("K-", i), "customer name": word("Ltd ", i), "currency": "EUR"}
			if i%4 > 0 {
				w.with(c, reps)
			}
			return c
		})
		invoices := w.many(250, func(i int) record {
			return w.with(record{"invoice no": fmt.Sprint(1 + i/5), "issued": w.day(300)}, stores[i%5:i%5+1], clients)
		})
		items := w.many(60, func(i int) record {
			return record{"sku": fmt.Sprint("A", 1000+i*3), "item name": word("Nut ", i), "item price": w.money()}
		})
		return w.many(900, func(int) record { return w.with(record{"qty": w.number(1, 9)}, invoices, items) })
	}, []string{
		"Customer[cust no]: customer name < [invoice no, store id]", "Invoice[invoice no, store id]: issued", "Item[sku]: item name, item price",
		"Rep[rep id]: rep name < [cust no]", "Store[store id]: store city < [invoice no, store id]",
	}},
	"Ausleihen": {func(w world) []record {
		verlage := w.few(6, func(i int) record { return record{"verlagsnr": fmt.Sprint(i + 1), "verlagsname": word("Haus ", i)} })
		books := w.many(120, func(i int) record {
			return w.with(record{"buch id": fmt.Sprint(i + 1), "titel": word("Vom ", i), "preis": strings.Replace(w.money(), ".", ",", 1)}, verlage)
		})
		readers := w.many(70, func(i int) record {
			return record{"lesernummer": fmt.Sprint(i + 1), "lesername": word("Frau ", i), "wohnort": word("Bad ", w.IntN(9))}
		})
		return w.many(600, func(int) record { return w.with(record{"datum": w.day(200), "tage": w.number(1, 28)}, books, readers) })
	}, []string{"Buch[buch id]: preis, titel", "Leser[lesernummer]: lesername, wohnort", "Verlags[verlagsnr]: verlagsname < [buch id]"}},
	"shipments": {func(w world) []record {
		regions := w.few(4, func(i int) record { return record{"region": word("N", i), "region manager": word("Ms ", i)} })
		depots := w.few(14, func(i int) record {
			return w.with(record{"warehouse name": word("Hall ", i), "warehouse zip": fmt.Sprint(10000 + i*977), "capacity": w.number(100, 9000)}, regions)
		})
		carriers := w.few(3, func(i int) record {
			return record{"scac": strings.ToUpper(word("", i)), "carrier": word("Fast ", i), "carrier phone": "555-" + w.number(1000, 9999)}
		})
		drivers := w.many(60, func(i int) record {
			return w.with(record{"driver license no": fmt.Sprint("DL", 7000+i*13), "first name": w.oneOf("Ann", "Bo", "Cy", "Di"), "last name": word("Mc", i/2)}, carriers)
		})
		shipments := w.many(400, func(i int) record {
			return w.with(record{"tracking number": fmt.Sprint("1Z", 90000+i*7), "shipped on": w.day(60), "weight kg": w.money(), "status": w.oneOf("open", "done", "lost")}, depots, drivers)
		})
		return w.many(1000, func(int) record {
			return w.with(record{"scan time": w.instant(), "event": w.oneOf("in", "out", "hold"), "remark": w.sometimes(w.oneOf("wet", "late", "torn"))}, shipments)
		})
	}, []string{
		"Carrier[scac]: carrier, carrier phone < [driver license no]", "DriverLicense[driver license no]: first name, last name < [tracking number]",
		"Region[region]: region manager < [warehouse name]", "Tracking[tracking number]: shipped on, status, weight kg",
		"Warehouse[warehouse name]: capacity, warehouse zip < [tracking number]",
	}},
	"goles": {func(w world) []record {
		teams := w.few(10, func(i int) record {
			return record{"cod equipo": fmt.Sprint("E", i), "nombre equipo": word("Real ", i), "fundado": w.number(1900, 1990)}
		})
		players := w.many(160, func(i int) record {
			return w.with(record{"id jugador": fmt.Sprint(i + 1), "jugador": word("Don ", i), "dorsal": w.number(1, 30), "altura": "1," + w.number(60, 99)}, teams)
		})
		grounds := w.few(7, func(i int) record { return record{"estadio": word("Campo ", i), "aforo": w.number(5000, 80000)} })
		matches := w.many(200, func(i int) record {
			return w.with(record{"id partido": fmt.Sprint(i + 1), "fecha": w.day(200), "publico": w.number(900, 5000)}, grounds)
		})
		return w.many(640, func(int) record {
			return w.with(record{"minuto": w.number(1, 90), "penalti": w.oneOf("true", "false")}, matches, players)
		})
	}, []string{
		"Equipo[cod equipo]: fundado, nombre equipo < [id jugador]", "Estadio[estadio]: aforo < [id partido]",
		"Jugador[id jugador]: altura, dorsal, jugador", "Partido[id partido]: fecha, publico",
	}},
}

func TestFlatTablesGiveTheirModels(t *testing.T) {
	unlabelled := func(lines []string) []string {
		return slices.Sorted(slices.Values(slice.Map(lines, func(line string) string { return line[strings.Index(line, "["):] })))
	}
	for name, d := range domains {
		for style, spell := range styles {
			for _, scale := range []float64{0.25, 1} {
				if scale == 1 && style != "snake" && style != "opaque" {
					continue
				}
				for seed := range *tableSeeds {
					t.Run(fmt.Sprint(name, " ", style, " ", scale, " ", seed), func(t *testing.T) {
						g, columns := flat(name, d.rows(world{rand.New(rand.NewPCG(uint64(seed), uint64(len(style)))), scale}), spell)
						r := in(t, g, discover.Options{})
						file := gofd.Parse(r.Schema)
						want, got := d.model, modelOf(file, columns)
						if style == "opaque" {
							want, got = unlabelled(want), unlabelled(got)
						}
						if !slices.Equal(want, got) {
							t.Fatalf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
						}
						if style == "spaces" {
							store := embedded.New(g)
							roundTrip(t, store, sound(t, store, r), g.Clone, func() {})
						}
					})
				}
			}
		}
	}
}

func TestASampleGivesTheSameModel(t *testing.T) {
	for name, d := range domains {
		t.Run(name, func(t *testing.T) {
			g, columns := flat(name, d.rows(world{rand.New(rand.NewPCG(1, 2)), 0.5}), styles["snake"])
			r := sampled(t, g, discover.Options{Sample: len(g.Nodes) * 2 / 3, MaxDeterminant: 2})
			if diff := cmp.Diff(d.model, modelOf(sound(t, embedded.New(g), r), columns)); diff != "" {
				t.Errorf("(-want +got):\n%s", diff)
			}
		})
	}
}
