# A coaster framed in bulb flats, with its members in the yard's workbook. Every figure is illustrative.
#   icerules check examples/bulb-flats/ship.yaml --rules fsicr --only plating,frames
name: "Hull #412"
remarks: The shell and its framing only.
contract_date: 2024-05-15
baltic_class: 1B

length: 88
length_pp: 86
rule_length: 85.4
breadth: 13.6
draught: 5.4
lower_ice_draught: 3.4
displacement: 5100
engine_output: 1900

frame_zero: 2
frame_spacings:
  - { from: -3, to: 20, spacing: 600 mm }
  - { from: 20, to: 100, spacing: 700 mm }
  - { from: 100, to: 130, spacing: 600 mm }

plates: schedule.xlsx
frames: schedule.xlsx
