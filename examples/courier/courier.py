"""A courier's front desk: where a parcel is, what a depot has handled, and new parcels and scans."""

import argparse
import os
from datetime import datetime
from typing import Any

from neo4j import Driver, GraphDatabase, ManagedTransaction, Transaction

Tx = ManagedTransaction | Transaction
Rows = list[dict[str, Any]]


def connect() -> Driver:
    login = (os.environ.get("NEO4J_USERNAME", "neo4j"), os.environ["NEO4J_PASSWORD"])
    uri = os.environ.get("NEO4J_URI", "neo4j://localhost")
    return GraphDatabase.driver(uri, auth=login, telemetry_disabled=True, notifications_min_severity="OFF")


def depots(tx: Tx) -> Rows:
    return tx.run("MATCH (d:Depot) RETURN d.name AS name ORDER BY name").data()


def destination(tx: Tx, tracking: str) -> Rows:
    return tx.run("MATCH (p:Parcel {tracking: $tracking}) RETURN p.town AS town", tracking=tracking).data()


def history(tx: Tx, tracking: str) -> Rows:
    query = """
        MATCH (:Parcel {tracking: $tracking})-[s:SCANNED_AT]->(d:Depot)
        RETURN d.name AS depot, s.weightKg AS kg
        ORDER BY s.at
    """
    return tx.run(query, tracking=tracking).data()


def regions(tx: Tx) -> Rows:
    query = """
        MATCH (p:Parcel)
        RETURN p.region AS region, count(*) AS parcels
        ORDER BY parcels DESC, region
    """
    return tx.run(query).data()


def register(tx: Tx, tracking: str, postcode: str, town: str, region: str) -> Rows:
    query = """
        CREATE (p:Parcel {tracking: $tracking, express: false, postcode: $postcode, town: $town, region: $region})
        RETURN p.tracking AS tracking
    """
    return tx.run(query, tracking=tracking, postcode=postcode, town=town, region=region).data()


def scan(tx: Tx, tracking: str, depot: str, kg: str) -> Rows:
    query = """
        MATCH (p:Parcel {tracking: $tracking}), (d:Depot {name: $depot})
        CREATE (p)-[:SCANNED_AT {at: $now, weightKg: $kg}]->(d)
        RETURN d.name AS depot
    """
    return tx.run(query, tracking=tracking, depot=depot, kg=float(kg), now=datetime.now()).data()


def main() -> None:
    commands: dict[str, Any] = {f.__name__: f for f in (depots, destination, history, regions, register, scan)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("command", choices=commands)
    parser.add_argument("values", nargs="*")
    args = parser.parse_args()
    with connect() as driver, driver.session() as session:
        for row in session.execute_write(commands[args.command], *args.values):
            print(*row.values(), sep="\t")


if __name__ == "__main__":
    main()
