# The cover, the citation page, the headings and the Introduction.
title: >-
  Modélisation du potentiel de rétablissement {{ species.du }}{% if latin %} ({{ latin }}){% endif %} au
  Canada
department: Pêches et Océans Canada
secretariat: Secrétariat canadien des avis scientifiques (SCAS)
series: Document de recherche
series.abbreviated: Secr. can. des avis sci. du MPO. Doc. de rech.
cover.recomputes: >-
  La présente ébauche refait l'analyse publiée par {{ citet(key) }} à partir des données d'entrée qui y
  figurent. Il ne s'agit pas de cette publication, et ses résultats peuvent différer des valeurs publiées.
cover.untranslated: Les mots suivis de [EN] n'ont pas encore de version française.
placeholder.logo: Logo du Ministère
placeholder.number: numéro
placeholder.region: Région
placeholder.authors: Auteurs
placeholder.address: Adresse
placeholder.issn: à attribuer
placeholder.isbn: à attribuer
placeholder.doi: à attribuer
placeholder.copyright: Mention de droit d'auteur, à fournir par le Secrétariat
placeholder.foreword: Avant-propos officiel, à fournir par le Secrétariat
imprint.publisher: "Publié par :"
imprint.address: 200, rue Kent<br>Ottawa (Ontario) K1A 0E6
imprint.licence: >-
  <a href="https://ouvert.canada.ca/fr/licence-du-gouvernement-ouvert-canada">Licence du gouvernement ouvert – Canada</a>
imprint.catalogue: N<sup>o</sup> de cat. Fs70-5/{{ number }}F-PDF
imprint.cite_as: "La présente publication doit être citée comme suit :"
imprint.also_available: "Aussi disponible en français :"
imprint.provenance: >-
  Calculs effectués avec rpa_report {{ version }} et le germe aléatoire {{ seed }}. Le texte type, dans les
  deux langues, a été rédigé par un modèle de langage et doit être révisé par les auteurs et par un
  traducteur.

heading.foreword: Avant-propos
heading.contents: TABLE DES MATIÈRES
heading.abstract: Résumé
heading.summary: Sommaire de l'avis
heading.introduction: Introduction
heading.methods: Méthodes
heading.methods.sources: Sources
heading.methods.field_data: Ajustements aux données de terrain
heading.methods.counts: Dénombrements
heading.populations: Les populations
heading.methods.life_history: Caractéristiques du cycle vital
heading.methods.matrix: Modèle matriciel
heading.methods.rates: Indices vitaux
heading.methods.harm: Dommages admissibles et effort de rétablissement
heading.methods.density: Dépendance à la densité
heading.methods.intervals: Incertitude des données d'entrée
heading.methods.targets: Cibles de rétablissement
heading.methods.times: Stratégies et délais de rétablissement
heading.methods.habitat: Superficie minimale pour une population viable
heading.methods.firmness: Solidité de l'avis
heading.methods.precision: Précision des valeurs simulées
heading.results: Résultats
heading.cautions: Mises en garde touchant l'avis
heading.results.field_data: Ajustements aux données de terrain
heading.results.growth: Croissance de la population et sensibilité
heading.results.growth_and_targets: Croissance des populations et cibles de rétablissement
heading.results.sensitivity: Sensibilité de la croissance des populations
heading.results.harm: Dommages admissibles
heading.results.effort: Effort de rétablissement
heading.results.targets: Cibles de rétablissement
heading.results.outlook: Perspectives de la population actuelle
heading.results.intervals: Incertitude de l'avis
heading.results.recovery: Délais de rétablissement
heading.results.extinction: Délais de disparition
heading.results.habitat: Superficie minimale pour une population viable
heading.results.robustness: Robustesse de la cible
heading.results.harm_risk: Dommages exprimés sous forme de risque
heading.results.field_effort: Priorités des travaux de terrain
heading.discussion: Discussion
heading.buffers: Zones tampons
heading.uncertainties: Incertitudes
heading.gaps: Données nécessaires à d'autres analyses
heading.terms: Réponses au cadre de référence
heading.element: "Élément {{ element.number }} : {{ element.heading }}"
heading.acknowledgements: Remerciements
heading.references: Références citées
heading.appendix.rates: Indices vitaux par population
heading.appendix.results: Résultats complémentaires
heading.appendix.model: Détails du modèle
heading.appendix.firmness: Dans quelle mesure l'avis est-il solide?

introduction.placeholder: >-
  <span class="placeholder">[Décrire ici l'espèce, son aire de répartition, les menaces qui pèsent sur elle et
  son statut, dans text/introduction.fr.md.]</span>
introduction.context: >-
  Les décisions prises en vertu de la <i>Loi sur les espèces en péril</i> (LEP) exigent des avis sur les
  dommages qu'une espèce inscrite peut supporter, sur ce qui constituerait son rétablissement et sur le temps
  qu'il faudrait pour y parvenir. Pêches et Océans Canada (MPO) fournit ces avis dans une évaluation du
  potentiel de rétablissement (EPR), qui examine la situation de l'espèce, ses possibilités de rétablissement
  et les moyens d'atténuer les menaces {{ cite('dfo2007') }}. Les populations en péril sont rarement assez
  bien dénombrées pour que leurs tendances répondent à ces questions, mais un modèle du cycle vital permet de
  tirer parti de ce que l'on sait de la survie et de la reproduction.
introduction.aims: >-
  Le présent document appuie l'EPR {{ species.du }} au moyen d'un tel modèle. {{ say('introduction.aims.harm') }}
  {{ say('introduction.aims.target') }} {{ say('introduction.aims.projection') }}
introduction.aims.harm: >-
  Nous estimons le taux de croissance de la population{% if spec.harm.enabled %}, cernons les étapes du cycle vital dont
  ce taux dépend le plus et calculons les dommages qu'elle peut supporter ou l'aide dont elle a
  besoin{{ say('introduction.aims.harm.source') }}{% endif %}.
introduction.aims.harm.source: >-
  {% if not one_model %}, selon la méthode décrite par {{ citet('velez2009') }}{% endif %}
introduction.aims.target: >-
  {% if aims %}Nous fixons ensuite une cible d'abondance pour le rétablissement{% if aims == 'habitat' %} et estimons
  l'habitat dont une population de cette taille a besoin{% endif %}.{% endif %}
introduction.aims.projection: >-
  {% if projected %}Enfin, nous projetons l'évolution de la population.{% endif %}
introduction.aims.several: >-
  Le présent document applique un tel modèle à {{ amount(units|length, 'population') }}, afin de les comparer sur une
  même base.
introduction.recomputes: >-
  Les données d'entrée et les conventions de modélisation sont celles de l'étude publiée par {{ citet(key) }}.
  Tous les résultats ont été recalculés sur cette base; aucun n'a été copié.
introduction.advice: Le {{ ref('table-advice') }} résume l'avis.
appendix.firmness: >-
  Le corps du document donne une seule valeur pour un seul ensemble d'hypothèses. La présente annexe montre à
  quel point l'avis en dépend.
appendix.firmness.pooled: >-
  La présente annexe montre à quel point l'avis dépend des hypothèses retenues. Elle repose sur le modèle générique, au
  taux de croissance de sa propre matrice centrale (λ = {{ n('pooled.lambda') }}). {%- if generic_rates_drawn %} Lorsque
  ses indices sont tirés au hasard, comme pour les risques ci-dessous, son taux de croissance à long terme est de
  {{ n('pooled.stochastic_growth') }}. Ces risques sont trop faibles pour toute population qui croît plus
  lentement.{% endif %}
