# The shell of a PC5 ship, with its members in sheets. Every figure is illustrative.
#   icerules check examples/sheets/ship.yaml --rules bv --only plating,frames
name: PC5 ship from sheets
contract_date: 1 March 2026
polar_class: PC 5
icebreaker: no
length: 121.8
waterline_length: 126
breadth: 21.7
draught: 7.65
displacement: 13687 t
fp_offset: 0.4
bow_form: icebreaking
bulb: no
stem_angle: 24
bow_waterline_angle: 30

plates: plates.csv
frames: members.xlsx # the sheet named like the list
stations: members.xlsx#Bow lines
