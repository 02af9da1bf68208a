type: object
properties:
  replicas: { type: integer, maximum: 20 }
  port: { type: integer, default: http }
  theme: { type: string, x-ui: { widget: colour } }
  title: { type: string, x-ui: { lable: Title } }
  name: { type: string, minLength: three }
  share: { type: number, x-ui: { widget: slider } }
  user: { type: string, pattern: "^[[:alpha:]]++$" }
  remote: { $ref: "https://example.com/other.json" }
  missing: { $ref: "#/$defs/missing" }
  dbPassword: { type: string }
