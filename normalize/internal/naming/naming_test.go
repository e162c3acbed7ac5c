package naming

import "testing"

func TestNameStyles(t *testing.T) {
	for _, tt := range []struct{ label, key, pascal, snake string }{
		{"Order", "customerID", "OrderCustomerID", "CUSTOMER_ID"},
		{"STOPS_AT", "stop_id", "StopsAtStopId", "STOP_ID"},
		{"Page", "HTMLTitle2", "PageHTMLTitle2", "HTML_TITLE2"},
		{"two words", "größe (kg)", "TwoWordsGrößeKg", "GRÖßE_KG"},
		{"駅", "名", "駅名", "名"},
		{"", "`", "", ""},
	} {
		if p, s := Pascal(tt.label, tt.key), UpperSnake(tt.key); p != tt.pascal || s != tt.snake {
			t.Errorf("%q and %q give %q and %q, want %q and %q", tt.label, tt.key, p, s, tt.pascal, tt.snake)
		}
	}
}
