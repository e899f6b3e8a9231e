version: 1
stubs:
  - match: GET /users/:id
    respond: { json: { id: "{{params.id | number}}" } }
  - match: { path: { $prefix: /admin }, headers: { authorization: { $absent: true } } }
    respond: { status: 401 }
resources:
  - { path: /todos, seed: [{ id: 1, title: Write }] }
