CREATE (:Customer {customerID: 1, name: 'Ada'}),
  (:Order {number: 1, postcode: 'N1', town: 'London', customerID: 1})-[:CONTAINS {sku: 'P1', price: 4}]->(:Product {name: 'Assam'});
