/** A small package with one mistake in each file, so that there is something to fix. */
export const EXAMPLE = {
  schema: `type: object
required: [siteName, adminPassword, replicas]
properties:
  siteName:
    type: string
    description: Shown at the top of every page.
  adminPassword:
    type: string
    minLength: 12
    x-ui: { sensitive: true }
  replicas:
    type: integer
    default: 2
    x-ui: { widget: slider, min: 1, max: 10 }
  region:
    enum: [europe, america, asia]
  smtpHost:
    type: string
    x-ui: { group: Mail }
  smtpPassword:
    type: string
    x-ui: { group: Mail }
`,
  prefills: `siteName: Team handbook
region: { value: europe, locked: true }
replica: 3
`,
};
