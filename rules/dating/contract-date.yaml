format: 1
topic: general
clauses:
  - id: contract-date
    clause: IACS PR No.29
    title: Date of contract for construction
    text: >-
      A vessel, or a series with its options, dates from the signing of its contract. Vessels or options added later
      date from that amendment. An option stays in its series if it is exercised within a year. A change of ship type
      dates from the revised contract.
    values:
      series_date:
        title: Date of the contract that holds this vessel
        cases:
          - when: given(added_to_contract_date)
            formula: added_to_contract_date
            note: The vessel was added to its contract later, and that amendment counts as a new contract (IACS PR No.29, 3).
          - formula: contract_date
      governing_date:
        title: Date of contract for construction
        cases:
          - when: >-
              given(added_to_contract_date) and given(contract_date) and days_between(contract_date, added_to_contract_date) < 0
              or given(option_exercised_date) and days_between(series_date, option_exercised_date) < 0
              or given(type_changed_date) and days_between(series_date, type_changed_date) < 0
            fail: an option, an added vessel or a change of type is dated before its contract. Correct the dates
          - when: >-
              given(option_exercised_date) and days_between(add_years(series_date, 1), option_exercised_date) > 0
              and (not given(type_changed_date) or days_between(type_changed_date, option_exercised_date) > 0)
            formula: option_exercised_date
            note: >-
              The option was exercised more than a year after its contract, so the vessel is outside the series
              (IACS PR No.29, 2). The day of exercise is taken as its date of contract.
          - when: given(type_changed_date)
            formula: type_changed_date
            note: The ship type was changed, so the revised contract's date governs (IACS PR No.29, 4).
          - formula: series_date
