package words

import "strings"

// The vocabulary is English, with the commonest words of German, French, Spanish, Portuguese, Italian and Dutch.
var kinds = func() map[string]Kind {
	kinds := map[string]Kind{}
	for kind, list := range map[Kind]string{
		Surrogate: "id uuid guid key pk fk sk identifier identifiant identificador kennung",
		Code: "code cd number no nr nbr num ref sku isbn issn isin ean upc gtin vin iban ssn mrn npi iata icao iso " +
			"nummer numero número numéro cod codigo código codice kod kürzel clave",
		Login: "email mail username login slug handle",
		Title: "name nm title label bezeichnung titel nom libelle libellé titre nombre titulo título nome titolo naam",
		Measure: "amount amt price cost total subtotal sum fee fare freight tax vat discount quantity qty count cnt length len width height depth " +
			"weight mass size volume distance duration delay age score points rating rate ratio percent percentage pct salary wage balance revenue " +
			"profit sales budget stock units credits capacity population temperature speed latitude longitude lat lon lng " +
			"cents usd eur kg km miles ms seconds secs minutes mins hours days nights years " +
			"preis betrag menge anzahl summe gewicht rabatt dauer prix montant quantité poids precio importe cantidad peso " +
			"preco preço valor quantidade prezzo importo quantita quantità prijs aantal bedrag",
		Period:  "date dt day weekday week month quarter year dob birthday datum jahr monat annee année mois jour fecha año mes anno jaar",
		Instant: "time timestamp ts datetime at created updated modified zeit uhrzeit zeitpunkt heure hora",
		Prose:   "comment comments note notes remark remarks content text body summary message bio abstract kommentar bemerkung commentaire comentario",
	} {
		for word := range strings.FieldsSeq(list) {
			kinds[word] = kind
		}
	}
	return kinds
}()

var (
	// leading words give the kind from the front of a name, as in fecha_pedido.
	leading  = set("total count amount quantity qty date fecha precio importe cantidad prix montant preco valor prezzo anzahl datum")
	counters = set("num number no nr nbr")
	// A place code is the thing itself, so no word of it is dropped.
	placeCodes = set("zip zipcode postcode postalcode areacode plz postleitzahl codepostal codigopostal cep")
	places     = set("city town country region state province district county continent zone area category department " +
		"zip postcode stadt ort land ville pays ciudad pais")
	contacts  = set("phone telephone tel telefon fax mobile url website homepage address street")
	personal  = set("firstname lastname middlename givenname familyname surname forename vorname nachname prenom prénom apellido")
	relatives = set("parent previous prev next predecessor successor reply reports")
	// A colleague is another of the same kind only where that kind is people.
	colleagues = set("manager mgr boss supervisor mentor referrer referred spouse")
	people     = set("employee emp staff worker person user member customer agent")

	glued    = []string{"nummer", "number", "code", "name", "naam", "key", "id", "nr", "price", "amount", "total", "cost", "preis", "betrag", "datum"}
	notGlued = set("paid unpaid prepaid valid invalid grid hybrid fluid liquid solid rapid acid lipid squid pyramid covid madrid orchid " +
		"monkey turkey hockey donkey jockey whiskey surname nickname firstname lastname unicode")
	// notShort are words of their own, though others start with them.
	notShort      = set("count car part port plan man pro ship sub start state store class con")
	abbreviations = map[string]string{
		"dept": "department", "acct": "account", "mgr": "manager", "pkg": "package", "txn": "transaction", "cust": "customer",
		"prod": "product", "emp": "employee", "dest": "destination", "org": "organization", "whs": "warehouse", "addr": "address",
		"proj": "project", "inv": "invoice", "loc": "location", "appt": "appointment", "supp": "supplier",
	}
	irregular = map[string]string{
		"people": "person", "children": "child", "movies": "movie", "cookies": "cookie", "series": "series", "species": "species", "news": "news",
		"statuses": "status", "buses": "bus", "aliases": "alias", "alias": "alias", "diagnoses": "diagnosis", "analyses": "analysis", "skus": "sku",
		"menus": "menu", "speaks": "language",
	}
)

func set(list string) map[string]bool {
	words := map[string]bool{}
	for word := range strings.FieldsSeq(list) {
		words[word] = true
	}
	return words
}
