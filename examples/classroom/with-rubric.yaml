# The same assignment, with 7 more points that are marked by hand: grade it, and then run "kata mark".
id: hw1
title: Generic containers
pack: ./pack
katas:
  - { id: below-zero, points: 4 }
  - { id: in-batches, points: 6 }
  - id: recent-items
    points: 10
    rubric:
      - { id: hiding, title: Keeps its state private, points: 3 }
rubric:
  - { id: naming, title: Clear names, points: 4 }
due: 2027-01-15 23:59
timezone: America/Chicago
late: { percentPerDay: 10, maxDays: 3, graceMinutes: 15 }
extensions: { "s06": 2027-01-18 23:59 }
variants: true
