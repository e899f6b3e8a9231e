packages:
  - packages/*

# `npm test` must not stop to ask when it finds a node_modules that npm made.
confirmModulesPurge: false
