abstract.status: >-
  Le Comité sur la situation des espèces en péril au Canada (COSEPAC) a attribué aux populations du versant est
  {{ species.du }} ({{ latin }}) le statut d'espèce {{ say('status.' ~ spec.status) }}. Nous avons modélisé leur
  potentiel de rétablissement.
