id: hw2
title: Bike hire
pack: ./pack
katas:
  - { id: bike-hire, points: 16 }
  - { id: bike-hire-tests, points: 6 }
