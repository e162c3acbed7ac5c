"""These tests need a Neo4j that has the graph of parcels.jsonl. They roll back what they write."""

import unittest

import courier


class CourierTest(unittest.TestCase):
    def setUp(self):
        driver = courier.connect()
        self.addCleanup(driver.close)
        session = driver.session()
        self.addCleanup(session.close)
        self.tx = session.begin_transaction()
        self.addCleanup(self.tx.close)

    def test_depots(self):
        self.assertEqual([row["name"] for row in courier.depots(self.tx)], ["Central", "Coast", "North", "Uplands"])

    def test_destination(self):
        self.assertEqual(courier.destination(self.tx, "PX048200"), [{"town": "Alderbrook"}])

    def test_history(self):
        stops = [(row["depot"], row["kg"]) for row in courier.history(self.tx, "PX048200")]
        self.assertEqual(stops, [("Central", 2.4), ("North", 2.4), ("North", 2.4)])

    def test_a_new_parcel_counts_for_its_region(self):
        courier.register(self.tx, "PX050000", "1410", "Alderbrook", "North")
        self.assertIn({"region": "North", "parcels": 12}, courier.regions(self.tx))

    def test_a_scan_ends_the_history(self):
        courier.scan(self.tx, "PX048200", "Coast", "2.4")
        stops = [(row["depot"], row["kg"]) for row in courier.history(self.tx, "PX048200")]
        self.assertEqual(stops[-2:], [("North", 2.4), ("Coast", 2.4)])


if __name__ == "__main__":
    unittest.main()
