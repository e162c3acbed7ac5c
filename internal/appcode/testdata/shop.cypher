CREATE (p:Product {name: 'Tea'}),
  (:Order {number: 1, postcode: 'N1', town: 'London'})-[:CONTAINS {sku: 1, price: 2}]->(p),
  (:Order {number: 2, postcode: 'N1', town: 'London'})-[:CONTAINS {sku: 1, price: 2}]->(p)
