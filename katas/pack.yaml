format: 1
title: Generics, arrays and casts in TypeScript
tracks:
  - { id: basics, title: Basics }
  - { id: generic-arrays, title: Generic arrays }
  - { id: to-array, title: The toArray contract }
  - { id: erasure, title: Erasure }
  - { id: variance, title: Variance }
  - { id: casts, title: Casts }
  - { id: legacy, title: Legacy code }
  - { id: signatures, title: Signatures }
  - { id: collections, title: Collections }
  - { id: type-level, title: Type-level programming }
