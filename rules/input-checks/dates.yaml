format: 1
topic: inputs
clauses:
  - id: building-dates
    clause: Input check
    title: Order of the dates of building
    text: A keel may be laid before the contract, for a ship built on the yard's own account.
    checks:
      delivery_after_contract:
        title: Delivery against the contract
        fields: [delivery_date, contract_date]
        holds: delivery_date >= contract_date
        reason: The ship was delivered before it was ordered. Give the date of the contract for its construction.
      delivery_after_keel:
        title: Delivery against the keel laying
        fields: [delivery_date, keel_date]
        holds: delivery_date >= keel_date and delivery_date <= add_years(keel_date, 15)
        reason: A ship is delivered after its keel is laid, and within some years of it. Give the first delivery, from the yard.
    examples:
      - given: { contract_date: "1998-01-01", keel_date: "1997-06-01", delivery_date: "1999-06-01" }
        checks: { delivery_after_contract: pass, delivery_after_keel: pass }
      - given: { contract_date: "2024-01-01", keel_date: "1998-06-01", delivery_date: "2019-06-01" }
        checks: { delivery_after_contract: fail, delivery_after_keel: fail }
      - { given: { keel_date: "1998-06-01", delivery_date: "1989-06-01" }, checks: { delivery_after_keel: fail } }
