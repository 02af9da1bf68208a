type: object
properties:
  replicas: { type: integer, maximum: 20 }
  port: { type: integer, default: http }
  theme: { type: string, x-ui: { widget: colour } }
  remote: { $ref: "https://example.com/other.json" }
  dbPassword: { type: string }
