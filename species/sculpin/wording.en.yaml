abstract.status: >-
  The Committee on the Status of Endangered Wildlife in Canada (COSEWIC) has assessed the Eastslope populations of
  {{ species.name }} ({{ latin }}) as {{ say('status.' ~ spec.status) }}. We modelled their recovery potential.
