format: 1
title: A course in TypeScript
tracks:
  - { id: javascript, title: JavaScript first }
  - { id: basics, title: Basics }
  - { id: objects, title: Objects }
  - { id: classes, title: Classes }
  - { id: generic-arrays, title: Generic arrays }
  - { id: iterators, title: Iterators }
  - { id: to-array, title: The toArray contract }
  - { id: erasure, title: Erasure }
  - { id: variance, title: Variance }
  - { id: casts, title: Casts }
  - { id: legacy, title: Legacy code }
  - { id: signatures, title: Signatures }
  - { id: collections, title: Collections }
  - { id: errors, title: Errors }
  - { id: async, title: Asynchronous code }
  - { id: modules, title: Modules }
  - { id: testing, title: Testing }
  - { id: type-level, title: Type-level programming }
  - { id: projects, title: Projects }
