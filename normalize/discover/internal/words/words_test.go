package words

import (
	"slices"
	"testing"

	"github.com/gofd-lang/gofd/internal/slice"
)

func TestKinds(t *testing.T) {
	for want, names := range map[Kind][]string{
		Surrogate: {"customerID", "customer_id", "CUSTOMER ID", "customerid", "id_cliente", "c_custkey", "uuid"},
		Code:      {"orderNo", "Order #", "Kundennummer", "cod_equipo", "sku", "ship_postal_code"},
		Title:     {"productName", "nombre_cliente"},
		Measure:   {"unitPrice", "num_items", "number_of_seats", "total_due"},
		Period:    {"order_date", "fecha_pedido"},
		Instant:   {"createdAt"},
		Plain:     {"paid", "android", "surname", "c7", "`", "駅"},
	} {
		for _, name := range names {
			if got := Parse(name).Kind; got != want {
				t.Errorf("%q is of kind %d, want %d", name, got, want)
			}
		}
	}
}

func TestLabelsAndLinks(t *testing.T) {
	for _, c := range []struct {
		holder, key string
		aliases     []string
		label, link string
	}{
		{"Order", "customerID", nil, "Customer", "HAS_CUSTOMER"},
		{"order_lines", "ORDER_NO", nil, "Order", "OF_ORDER"},
		{"Sale", "cust_no", []string{"customer_name"}, "Customer", "HAS_CUSTOMER"},
		{"Sale", "sku", []string{"Product Name"}, "Product", "HAS_PRODUCT"},
		{"Customer", "customerCity", nil, "City", "IN_CITY"},
		{"Parcel", "postal_code", []string{"town"}, "PostalCode", "IN_POSTAL_CODE"},
		{"t", "?", nil, "Group", "HAS_LINK"},
	} {
		aliases := slice.Map(c.aliases, Parse)
		thing := Thing(Parse(c.key), aliases, aliases)
		if label, link := Labels(thing, c.holder)[0], Links(Shorten(thing, c.holder), c.holder, true)[0]; label != c.label || link != c.link {
			t.Errorf("%s of %s gives %s and %s, want %s and %s", c.key, c.holder, label, link, c.label, c.link)
		}
	}
}

func TestItems(t *testing.T) {
	for list, want := range map[string]string{
		"categories": "Category", "ADDRESSES": "Address", "movies": "Movie", "tag_list": "Tag", "authorIDs": "Author", "emails": "Email", "status": "Status",
	} {
		if got := Labels(Item(Parse(list)), "X")[0]; got != want {
			t.Errorf("%s gives %s, want %s", list, got, want)
		}
	}
}

func TestANameIsPickedOnce(t *testing.T) {
	pool := Pool{}
	pool.Take("city")
	got := slice.Map(make([]int, 2), func(int) string { return pool.Pick(Labels([]string{"city"}, "Shops"), "") })
	if want := []string{"ShopCity", "ShopCity2"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
