version: 1
short_hash: wiki1
product_name: Team wiki
seller_name: Example Software
tier: Team
max_uses: null
expires_at: 2090-01-31T12:00:00Z
price: { currency: eur, unit_amount: 4900, interval: month }
simulate: { step_ms: 0, stripe_environment: sandbox, require_context: true, slow_urls: true }
input_schema:
  type: object
  required: [site, hosts, labels, env, licence, limits]
  properties:
    site: { type: string }
    tag: { type: string }
    edition: { type: string }
    replicas: { type: integer, default: 1, maximum: 20 }
    size: { enum: [small, large], default: small }
    public: { type: boolean, default: true }
    motto: { type: [string, "null"] }
    region: { type: string, maxLength: 4 }
    slug: { type: string, pattern: "^(?!admin)[a-z]+$", default: admin, x-ui: { label: Slug } }
    timeout: { type: integer }
    hosts: { type: array, items: { type: string } }
    ports: { type: array, items: { type: integer } }
    labels: { type: object, additionalProperties: { type: string } }
    env:
      type: array
      items:
        type: object
        required: [name]
        properties: { name: { type: string }, value: { type: string } }
    mounts:
      type: array
      items:
        type: object
        properties: { path: { type: string }, password: { type: string } }
    storage:
      oneOf:
        - { title: Disk, type: object, properties: { path: { type: string } }, required: [path] }
        - { title: Bucket, type: object, properties: { bucket: { type: string } }, required: [bucket] }
    cache:
      type: object
      properties: { kind: { enum: [memory, redis] } }
      oneOf:
        - { properties: { kind: { const: memory }, megabytes: { type: integer } }, required: [kind] }
        - { properties: { kind: { const: redis }, address: { type: string } }, required: [kind] }
    backup:
      type: object
      properties: { enabled: { type: boolean } }
      if: { properties: { enabled: { const: true } }, required: [enabled] }
      then: { properties: { schedule: { type: string } } }
      else: { properties: { reason: { type: string } } }
    tls:
      type: object
      properties: { enabled: { type: boolean } }
      if: { properties: { enabled: { const: true } }, required: [enabled] }
      then: { properties: { issuer: { type: string }, days: { type: integer } } }
    metrics:
      type: object
      properties: { port: { type: integer, default: 9090 } }
    extra: {}
    limits: {}
    smtpPassword: { type: string }
    licence: { type: string, x-ui: { sensitive: true } }
field_values:
  edition: { value: business, locked: true }
  tag: 1.10
  motto: Write it down
  region: europe
  hosts: [a.example.com, b.example.com, c.example.com]
  labels: { team: docs, stage: trial }
  env:
    - { name: LOG_LEVEL, value: info }
    - { name: DB_PASSWORD, value: from-the-seller }
  cache: { kind: memory }
  tls: { enabled: false, issuer: internal, days: 90 }
