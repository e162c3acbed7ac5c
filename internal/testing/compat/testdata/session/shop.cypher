CREATE (p:Product {kind: 'book'}),
  (:Customer {id: 1, zip: 1, town: 'T1'})-[:BOUGHT {tax: 7}]->(p),
  (:Customer {id: 2, zip: 0, town: 'T0'})-[:BOUGHT {tax: 7}]->(p),
  (:Customer {id: 3, zip: 1, town: 'T1'})-[:BOUGHT {tax: 7}]->(p),
  (:Customer {id: 4, zip: 0, town: 'T0'})-[:BOUGHT {tax: 7}]->(p),
  (:Customer {id: 5, zip: 1, town: 'T1'})-[:BOUGHT {tax: 7}]->(p),
  (:Customer {id: 6, zip: 0, town: 'T0'})-[:BOUGHT {tax: 7}]->(p);
