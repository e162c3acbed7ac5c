CREATE
  (air:Sensor {name: 'air'}), (soil:Sensor {name: 'soil'}),
  (monday:Day {date: date('2025-05-05')}), (tuesday:Day {date: date('2025-05-06')}),
  (air)-[:REPORTED {value: 18.5, unit: '°C'}]->(monday),
  (air)-[:REPORTED {value: 21.0, unit: '°C'}]->(tuesday),
  (soil)-[:REPORTED {value: 34.0, unit: '%'}]->(monday),
  (soil)-[:REPORTED {value: 29.5, unit: '%'}]->(tuesday);
