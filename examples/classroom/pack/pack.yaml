format: 1
title: Example course
tracks:
  - { id: week-3, title: Week 3 }
