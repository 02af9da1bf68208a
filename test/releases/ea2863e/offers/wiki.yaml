version: 1
short_hash: wiki1
product_name: Team wiki
seller_name: Example Software
tier: Team
notes: Two lines,
  as the seller wrote them.
max_uses: null
expires_at: 2090-01-31
order_ttl_minutes: 60
price: { currency: eur, unit_amount: 4900, interval: month }
simulate: { step_ms: 0, stripe_environment: sandbox }
input_schema:
  type: object
  required: [site, hosts, labels]
  properties:
    site: { type: string }
    tag: { type: string }
    edition: { type: string }
    replicas: { type: integer, default: 1, maximum: 20 }
    size: { enum: [small, large], default: small }
    public: { type: boolean, default: true }
    hosts: { type: array, items: { type: string } }
    labels: { type: object, additionalProperties: { type: string } }
    storage:
      oneOf:
        - { title: Disk, type: object, properties: { path: { type: string } }, required: [path] }
        - { title: Bucket, type: object, properties: { bucket: { type: string } }, required: [bucket] }
    extra: {}
    smtpPassword: { type: string }
    licence: { type: string, x-ui: { sensitive: true } }
field_values:
  edition: { value: business, locked: true }
  tag: 1.10
  hosts: [a.example.com, b.example.com]
  labels: { team: docs }
