name: Forecheck validation
description: Validation rules that need the database, declared once and loaded in batches
metadata:
  keywords: [validation, unique, exists, panache]
  categories: [web, data]
