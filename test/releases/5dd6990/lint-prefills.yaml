replicas: { value: 50, locked: false }
replica: 2
title: { value: Wiki, locked: "yes" }
