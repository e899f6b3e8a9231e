version: 1
recorded:
  from: http://127.0.0.1:42231
stubs:
  - match:
      method: GET
      path: /bytes
      query:
        $exactly: {}
    respond:
      status: 200
      headers:
        content-type: application/octet-stream
      file: get-bytes-hf742b965f.body.bin
