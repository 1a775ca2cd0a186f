name: Forecheck validation
description: Validation rules that need the database, declared once and loaded in batches, for Hibernate ORM and Hibernate Reactive. Native images are not supported.
metadata:
  keywords: [validation, unique, exists, patch, panache, hibernate]
  categories: [web, data]
  config: [quarkus.forecheck.]
