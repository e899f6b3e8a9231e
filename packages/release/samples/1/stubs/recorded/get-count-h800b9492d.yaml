version: 1
recorded:
  from: http://127.0.0.1:42231
stubs:
  - match:
      method: GET
      path: /count
      query:
        $exactly:
          page: "2"
    respond:
      - status: 200
        headers:
          content-type: application/json
        json:
          count: 1
      - status: 200
        headers:
          content-type: application/json
        json:
          count: 2
