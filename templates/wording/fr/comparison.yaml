# The comparison with a publication: `make-report compare` and `--with-comparison`.
comparison.title: "{{ name|cap }} : comparaison des valeurs publiées et des valeurs calculées"
comparison.heading.appendix: Comparaison avec les valeurs publiées
comparison.heading.advice: Écarts qui modifieraient l’avis
comparison.heading.counts: Concordance générale
comparison.heading.contradictions: Contradictions internes de la publication
comparison.heading.places: Valeurs publiées et calculées en regard

comparison.scope: >-
  La présente comparaison porte sur {{ num(own.total) }} {{ 'valeur' if own.total|one else 'valeurs' }} figurant dans
  {{ publication or 'la publication' }}, selon la transcription du fichier published.yaml. Elle vise à établir si chaque
  valeur découle des données d’entrée et des méthodes indiquées dans le fichier de l’espèce.
comparison.scope.provenance: >-
  Les résultats ont été calculés avec rpa_report {{ version }} et la graine aléatoire {{ seed }}. Le
  texte type a été rédigé par un modèle de langage.
comparison.scope.appendix: >-
  Les résultats ont été calculés avec la graine aléatoire {{ seed }}. Le reste du document repose
  uniquement sur ses propres résultats.

comparison.advice.some: >-
  Valeurs sur lesquelles un gestionnaire fonderait ses décisions : {{ num(advice.differing) }} sur
  {{ num(advice.judged) }} {{ 'vérifiée' if advice.judged|one else 'vérifiées' }}
  {{ 'diffère' if advice.differing|one else 'diffèrent' }} de la valeur calculée. Les écarts sont regroupés par cause,
  dans la mesure où celle-ci est connue, et une valeur publiée à plusieurs endroits n’occupe qu’une ligne.
comparison.advice.none: >-
  Valeurs sur lesquelles un gestionnaire fonderait ses décisions : {{ num(advice.judged) }}
  {{ 'vérifiée' if advice.judged|one else 'vérifiées' }}, sans qu’aucun écart soit relevé.
comparison.advice.unjudged: >-
  Nos propres résultats ne permettent pas de vérifier {{ num(advice.unjudged) }}
  {% if advice.unjudged|one %}{{ 'autre ' if advice.judged }}valeur{% else %}{{ 'autres ' if advice.judged }}valeurs{% endif %}
  ayant une incidence sur l’avis.
comparison.advice.unmarked: >-
  Aucune valeur n’est désignée dans le fichier published.yaml comme ayant une incidence sur l’avis;
  aucun écart n’est donc mis en évidence ici.
comparison.advice.band: >-
  La plage est l’intervalle que l’arrondi et l’erreur de Monte-Carlo permettraient d’expliquer.
comparison.advice.upstream: >-
  La valeur « selon l’amont » est recalculée à partir des résultats publiés dont elle dépend; elle est
  identique (=) ou compatible (≈), ou demeure différente (≠).
comparison.advice.cause: Cause {{ number }}
comparison.advice.subject: "{{ place }} de la publication : {{ title }}"
comparison.advice.no_cause: La cause est inconnue.
comparison.advice.in_band: >-
  Ces points principaux comptent comme concordants, car leur plage est étendue. Ils figurent ici parce que notre valeur
  donnerait néanmoins un autre avis.

comparison.counts: >-
  Au total, {{ num(own.agreeing) }} {{ 'valeur' if own.agreeing|one else 'valeurs' }} sur {{ num(own.computable) }}
  {{ 'calculable' if own.computable|one else 'calculables' }} {{ 'concorde' if own.agreeing|one else 'concordent' }}
  avec nos propres résultats, en comptant les valeurs identiques et les valeurs compatibles
  ({{ ref('table-comparison-verdicts') }}).
comparison.counts.none: >-
  Aucune valeur n’a pu être vérifiée à l’aide de nos propres résultats ({{ ref('table-comparison-verdicts') }}).
comparison.counts.upstream: >-
  À partir des valeurs publiées en amont, le compte est de {{ num(upstream.agreeing) }} sur
  {{ num(upstream.computable) }}.
comparison.counts.plot: >-
  Les valeurs calculées sont aussi représentées en fonction des valeurs publiées ({{ ref('figure-comparison') }}).
comparison.counts.caption: Nombre de valeurs publiées, par verdict.
comparison.counts.total: total
comparison.rule: >-
  Tous les verdicts découlent d’une même règle. Une valeur est <i>identique</i> si la valeur calculée lui
  est égale à la précision publiée ou, s’il s’agit d’une limite, la respecte. Elle est <i>compatible</i> si
  elle se situe dans une plage entourant la valeur calculée : la moitié du dernier chiffre publié, plus
  l’effet possible de l’arrondi des données d’entrée publiées, plus {{ num(standard_errors) }} erreurs types
  de Monte-Carlo (la nôtre et celle de la publication, combinées). Sinon, elle est <i>différente</i>. Elle est
  <i>non calculable</i> si elle exige une donnée d’entrée qui n’est pas publiée. Les données d’entrée
  reprises et les valeurs illisibles ne comptent ni comme des concordances ni comme des écarts.
comparison.rule.upstream: >-
  Pour qu’un premier écart ne masque pas le reste, toute valeur qui dépend de résultats antérieurs est
  aussi recalculée à partir de leurs valeurs publiées, puis jugée de nouveau.

comparison.plot.caption: >-
  (a) Valeurs calculées en fonction des valeurs publiées et (b) leur rapport, selon le verdict fondé sur
  nos propres résultats. Les valeurs sont représentées sans leur signe, dans les unités de la publication et
  sur des axes logarithmiques. Les droites indiquent l’égalité.
  {% if left_out %}Valeurs omises parce qu’elles sont nulles, ne sont qu’une limite ou n’ont pas
  d’équivalent calculé : {{ num(left_out) }}.{% endif %}
comparison.plot.alt: >-
  Deux nuages de points sur des axes logarithmiques : les valeurs calculées, puis leur rapport aux valeurs
  publiées, en fonction des valeurs publiées. Valeurs identiques : {{ num(matches) }}; compatibles :
  {{ num(consistent) }}; différentes : {{ num(differs) }}.
comparison.axis.published: Valeur publiée
comparison.axis.computed: Valeur calculée
comparison.axis.ratio: Calculée ÷ publiée

comparison.contradictions: >-
  Dans chacun des cas suivants, des énoncés de la publication semblent se contredire. Une vérification met
  l’un d’eux en doute, sans prouver lequel il faut retenir. Les numéros des tableaux et des figures sont ceux de la publication.
comparison.contradictions.none: Aucune contradiction n’est consignée dans le fichier published.yaml.

comparison.places: >-
  Les valeurs publiées gardent leur précision d’origine; les valeurs calculées ont un chiffre de plus ou
  sont des nombres entiers. Les écarts sont en gras et marqués du signe ≠. Les numéros entre crochets
  renvoient aux notes placées sous chaque tableau.
comparison.signs: >-
  Lorsqu’un tableau conserve sa grille, chaque valeur calculée figure sous la valeur publiée, précédée d’un
  signe : identique (=), compatible (≈), différente (≠), non calculable (n.c.) ou illisible dans la
  publication (?).
comparison.places.upstream: >-
  La valeur selon l’amont n’est donnée que si les valeurs publiées en amont modifient le résultat.
comparison.places.csv: >-
  Le fichier comparison.csv contient toutes les valeurs et, le cas échéant, leur plage.
comparison.place: "{{ name }} de la publication"
comparison.place.inputs: >-
  {{ num(count) }} {{ 'valeur qui reprend une donnée d’entrée n’est pas présentée' if count|one else 'valeurs qui
  reprennent des données d’entrée ne sont pas présentées' }}.

comparison.about: env.
comparison.range: "{{ low }} à {{ high }}"
comparison.column.quantity: Grandeur
comparison.column.place: Endroit dans la publication
comparison.column.published: Publiée
comparison.column.computed: Calculée
comparison.column.band: Plage
comparison.column.upstream: Selon l’amont
comparison.column.verdict: Verdict
comparison.column.note: Note
comparison.column.value: Valeur
comparison.column.own_results: Selon nos propres résultats
comparison.column.upstream_results: Selon les valeurs publiées en amont
comparison.line.published: publiée
comparison.line.computed: calculée
comparison.line.upstream: amont
comparison.verdict.matches: identique
comparison.verdict.consistent: compatible
comparison.verdict.differs: différente
comparison.verdict.not_computable: non calculable
comparison.verdict.input: donnée d’entrée reprise
comparison.verdict.garbled: illisible
comparison.sign.matches: "="
comparison.sign.consistent: ≈
comparison.sign.differs: ≠
comparison.sign.not_computable: n.c.
comparison.sign.garbled: "?"

comparison.heading.summary: Bilan et causes premières
comparison.accounts: >-
  Sur {{ num(accounts.counted) }} {{ 'valeur comptée' if accounts.counted|one else 'valeurs comptées' }},
  {{ num(accounts.agreeing) }} ({{ accounts.share_agreeing }})
  {{ 'concorde' if accounts.agreeing|one else 'concordent' }} d’emblée.
comparison.accounts.matching: >-
  Valeurs égales à la précision publiée : {{ num(accounts.matching) }}. Valeurs dont l’arrondi et l’erreur de
  Monte-Carlo peuvent expliquer l’écart : {{ num(accounts.consistent) }}.
comparison.accounts.far: >-
  Ce test est faible pour {{ num(accounts.far) }} d’entre elles, qui
  {{ 's’écarte' if accounts.far|one else 's’écartent' }} de la nôtre de plus de {{ pct(accounts.far_share) }}.
comparison.accounts.near: >-
  Quel que soit le verdict, {{ num(accounts.near) }} ({{ accounts.share_near }})
  {{ 'se situe' if accounts.near|one else 'se situent' }} à moins de {{ pct(accounts.far_share) }} de la nôtre.
comparison.heading.widths: Plages étendues
comparison.widths.name: Sources
comparison.widths.caption: >-
  Ce qui permet à ces valeurs de concorder, bien qu’elles soient loin des nôtres. La dernière colonne donne à peu près
  la valeur de la donnée d’entrée qui reproduirait l’exemple publié; elle n’a pas été utilisée. Si elle sort de
  l’arrondi de cette donnée, d’autres données y contribuent.
comparison.width.input: >-
  arrondi de {{ input }} (valeur publiée : {{ printed }})
comparison.width.several: arrondi de plusieurs données d’entrée réunies
comparison.width.monte_carlo: erreur de Monte-Carlo
comparison.width.input.why: >-
  « {{ label|cap }} » concorde parce que la valeur publiée de {{ input }} est {{ printed }}, et qu’environ
  {{ reproducing }} donnerait le résultat publié.
comparison.width.several.why: >-
  « {{ label|cap }} » concorde parce que l’arrondi de plusieurs données d’entrée peut expliquer l’écart.
comparison.width.monte_carlo.why: « {{ label|cap }} » concorde parce que l’erreur de Monte-Carlo peut expliquer l’écart.
comparison.column.width: Source de l’étendue
comparison.column.example: Par exemple
comparison.column.reproducing: Donnée requise
comparison.accounts.explained: >-
  En tout, {{ num(accounts.accounted) }} ({{ accounts.share_accounted }})
  {{ 'concorde ou s’explique' if accounts.accounted|one else 'concordent ou s’expliquent' }}, et
  {{ num(accounts.unexplained) }} {{ 'demeure inexpliquée' if accounts.unexplained|one else 'demeurent inexpliquées' }}.
comparison.accounts.asserted: >-
  Pour {{ num(accounts.asserted) }} {{ 'valeur' if accounts.asserted|one else 'valeurs' }}, l’explication repose sur une
  correction ou une vérification que rien d’indépendant ne confirme.
comparison.accounts.spoiled: >-
  Les errata feraient cesser la concordance de {{ num(accounts.spoiled) }}
  {{ 'valeur' if accounts.spoiled|one else 'valeurs' }}.
comparison.main_points: >-
  Nos résultats s’écartent de l’avis publié sur {{ num(main_points.departing) }}
  {{ 'point principal' if main_points.departing|one else 'points principaux' }} parmi {{ num(main_points.compared) }},
  de {{ pct(main_points.notable) }} ou plus ou par la conclusion.
comparison.accounts.only_upstream: >-
  Le compte en comprend {{ num(accounts.only_upstream) }} qui ne se
  {{ 'calcule' if accounts.only_upstream|one else 'calculent' }} qu’à partir de résultats publiés antérieurs.
comparison.accounts.not_counted: >-
  Le compte en exclut {{ num(accounts.not_counted) }} qui {{ 'reprend une donnée d’entrée, est illisible ou exige' if
  accounts.not_counted|one else 'reprennent une donnée d’entrée, sont illisibles ou exigent' }} une donnée non publiée.
comparison.accounts.name: Bilan
comparison.accounts.caption: Chaque valeur reçoit la première explication que le calcul confirme.
comparison.accounts.total: valeurs comptées
comparison.account.agrees: concorde
comparison.account.upstream: amont
comparison.account.erratum: erratum
comparison.account.contradiction: contradiction
comparison.account.unexplained: inexpliquée
comparison.account.agrees.long: "Concorde : avec nos propres résultats, selon les données telles que publiées"
comparison.account.upstream.long: "Amont : concorde une fois recalculée à partir des résultats publiés qui la précèdent"
comparison.account.erratum.long: "Erratum : concorde une fois corrigée une donnée ou une cellule publiée"
comparison.account.contradiction.long: "Contradiction : est incompatible avec d’autres valeurs de la publication"
comparison.account.unexplained.long: "Inexpliquée : aucun de ces cas"
comparison.causes.name: Causes premières
comparison.causes.caption: >-
  Valeurs touchées par chacune et principaux endroits. La cause d’une valeur inexpliquée n’est qu’une piste.
comparison.causes.upstream: Des résultats publiés antérieurs diffèrent des nôtres
comparison.causes.erratum: Errata
comparison.causes.contradiction: La publication se contredit
comparison.causes.unexplained: Aucune cause n’est connue
comparison.causes.others: "{{ num(count) }} causes de moindre portée"

comparison.heading.errata: Errata
comparison.errata: >-
  Ces corrections sont proposées dans le fichier published.yaml; elles ne viennent pas des auteurs. Nos
  propres résultats conservent les données telles que publiées. Une valeur dont une correction a été
  déduite ne saurait la confirmer; seules les valeurs prédites la mettent à l’épreuve.
comparison.erratum: Erratum {{ number }}
comparison.erratum.recovered: >-
  La correction a été déduite de {{ num(erratum.recovered) }}
  {{ 'valeur publiée' if erratum.recovered|one else 'valeurs publiées' }}.
comparison.erratum.predicted: >-
  Elle prédit de façon indépendante {{ num(erratum.predicted) }} {{ 'valeur' if erratum.predicted|one else 'valeurs' }};
  elle en fait concorder {{ num(erratum.gained) }} et en fait diverger {{ num(erratum.lost) }}.
comparison.erratum.untested: La correction ne prédit aucune autre valeur.
comparison.erratum.corrections: Corrections de l’erratum {{ number }}
comparison.erratum.tests: Valeurs liées à l’erratum {{ number }}
comparison.role.recovered: Source de la correction
comparison.role.corrected: Corrigée
comparison.role.predicted: Prédite

comparison.contradiction.confirmed: La vérification ci-dessous le confirme.
comparison.contradiction.refuted: La vérification ci-dessous ne le confirme pas.
comparison.contradiction.unchecked: Aucune vérification par calcul.
comparison.checks.name: Vérifications
comparison.checks.caption: >-
  Chaque valeur en regard de l’intervalle que permettent les autres valeurs de la publication, compte tenu
  de tous leurs arrondis.
comparison.check.fails: échec
comparison.check.holds: réussite

comparison.heading.unexplained: Valeurs qui demeurent inexpliquées
comparison.unexplained: >-
  Chaque valeur calculée tient compte ici, le cas échéant, des corrections et des résultats publiés
  antérieurs. La plage est l’intervalle que l’arrondi et l’erreur de Monte-Carlo permettraient d’expliquer.
comparison.unexplained.group: Groupe {{ number }}
comparison.rule.simulated: >-
  Un délai en années entières est jugé d’après la probabilité qui le détermine, et le maximum de plusieurs
  exécutions, comme un tirage autour du maximum attendu.
comparison.places.errata: >-
  La valeur avec errata est donnée lorsque ceux-ci modifient un résultat, sauf s’il concorde dans les deux cas.
comparison.line.errata: errata
comparison.column.errata: Avec errata
comparison.column.account: Explication
comparison.column.numbers: Valeurs
comparison.column.percent: "%"
comparison.column.root_cause: Cause première
comparison.column.unexplained: Inexpliquées
comparison.column.advice: Dans l’avis
comparison.column.printed: Publiée
comparison.column.corrected: Corrigée
comparison.column.role: Rôle
comparison.column.agree_printed: Concordent sans correction
comparison.column.agree_corrected: Concordent après correction
comparison.column.agree_restarted: Avec l’amont en plus
comparison.column.item: Point
comparison.column.should_be: Devrait être
comparison.column.check: Vérification

# In a draft that recomputes a publication.
departures.heading: Écarts par rapport à l’avis publié
departures.some: >-
  La présente ébauche s’écarte de l’avis publié par {{ citet(key) }} sur {{ num(departing) }}
  {{ 'point principal' if departing|one else 'points principaux' }}, parmi {{ num(compared) }}
  {{ 'comparé' if compared|one else 'comparés' }} ({{ ref('table-departures') }}).
departures.none: >-
  La présente ébauche ne s’écarte pas de l’avis publié par {{ citet(key) }} pour {{ num(compared) }}
  {{ 'point principal comparé' if compared|one else 'points principaux comparés' }} : aucune conclusion ne change, et
  aucune autre valeur ne diffère de {{ pct(notable) }} ou plus au-delà de son arrondi.
departures.reversed: Selon la publication, {{ item.published_conclusion }}; ici, {{ item.conclusion }}.
departures.upheld: Comme dans la publication, {{ item.conclusion }}.
departures.marginal: >-
  Cette conclusion est fragile, car l’erreur de Monte-Carlo suffirait à porter {{ item.label }}
  ({{ item.ours }}) à la valeur où elle change.
departures.own_results: >-
  La présente ébauche repose uniquement sur ses propres résultats et ne remplace pas l’avis publié.
departures.caption: >-
  Points sur lesquels la présente ébauche s’écarte de l’avis publié par {{ citet(key) }}, de {{ pct(notable) }} ou plus
  ou par sa conclusion.{% if left_out %} Écarts moindres non présentés : {{ num(left_out) }}.{% endif %}
departures.column.advice: Avis
departures.column.published: Publication
departures.column.draft: Ébauche
departures.column.change: Écart
departures.column.reason: Raison probable
departures.reason.unknown: Inconnue.
departures.reason.noise: L’écart ne dépasse pas l’arrondi et l’erreur de Monte-Carlo des deux études.
departures.inputs_changed: des données d’entrée ont été modifiées pour cette exécution
departures.abstract: >-
  Le présent avis s’écarte de celui publié par {{ citet(key) }} sur {{ num(departing) }}
  {{ 'point principal' if departing|one else 'points principaux' }} parmi {{ num(compared) }},
  {{ 'soit' if departing|one else 'surtout pour' }} {{ item.label }} (valeur publiée : {{ item.published }}).
departures.abstract.reversed: >-
  Le présent avis s’écarte de celui publié par {{ citet(key) }} sur {{ num(departing) }}
  {{ 'point principal' if departing|one else 'points principaux' }} parmi {{ num(compared) }}, dont la conclusion
  publiée selon laquelle {{ item.published_conclusion }}.
departures.abstract.none: >-
  Pour {{ num(compared) }} {{ 'point principal comparé' if compared|one else 'points principaux comparés' }}, le présent
  avis ne s’écarte pas notablement de celui publié par {{ citet(key) }}.
