replicas: { value: 50, locked: false }
replica: 2
