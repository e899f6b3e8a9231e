version: 1
recorded:
  from: http://127.0.0.1:42231
  redacted: h7b181cc62
stubs:
  - match:
      method: POST
      path: /login
      query:
        $exactly: {}
      json:
        $exactly:
          user: ada
          password:
            $defined: true
    respond:
      status: 200
      headers:
        content-type: application/json
      json:
        token: REDACTED
