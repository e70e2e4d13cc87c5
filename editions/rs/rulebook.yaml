format: 1
id: rs
title: Russian Maritime Register of Shipping, Part II
publication: Rules for the Classification and Construction of Sea-Going Ships, 2019 (ND No. 2-020101-114-E), Part II, Hull
held_to: "2019-07-24"
notes:
  - Of Part II, only Circular Letter 314-47-1249c is included. The plating and framing requirements are not, so no ship can be shown to comply.
