CREATE
  (shop:Shop {name: 'main street'}),
  (rent:Account {name: 'rent', currency: 'EUR'}), (power:Account {name: 'power', currency: 'EUR'}),
  (paper:Account {name: 'paper', currency: 'GBP'}),
  (shop)-[:PAID {amount: 900, rail: 'SEPA'}]->(rent),
  (shop)-[:PAID {amount: 900, rail: 'SEPA'}]->(rent),
  (shop)-[:PAID {amount: 140, rail: 'SEPA'}]->(power),
  (shop)-[:PAID {amount: 65, rail: 'Bacs'}]->(paper);
