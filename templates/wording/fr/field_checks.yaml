# Lectures d'un tableau qui ne sont que présumées. `guess.KIND` énonce le doute.
notice.guess: "{{ say('guess.' ~ kind) }}"
remedy.guess: Si c'est le cas, ajouter « {{ paste }} » à l'ajustement.
guess.unit: Dans {{ file }}, « {{ column }} » n'a pas d'unité. Est-ce « {{ paste }} »?
notice.guess_unit: Dans {{ file }}, « {{ column }} » n'a pas d'unité, et la lecture s'est faite avec « {{ paste }} ».
remedy.guess_unit: Ajouter cette unité à l'ajustement, ou la bonne.
guess.count: Dans {{ file }}, « {{ column }} » semble donner le nombre d'individus de chaque ligne.
guess.not_counts: Dans {{ file }}, chaque ligne semble être un individu, bien que « {{ column }} » puisse en donner le nombre.
remedy.guess_not_counts: "Si c'est le cas, ajouter « count: none » à l'ajustement; sinon, « count: {{ column }} »."
caution.guess_not_counts: >-
  Chaque ligne des données de terrain a été comptée comme un individu, bien qu'une colonne puisse en donner le nombre.
guess.means: Dans {{ file }}, les longueurs sous « {{ column }} » semblent être des moyennes.
guess.not_means: Dans {{ file }}, les longueurs sous « {{ column }} » semblent être celles d'individus, et non des moyennes.
guess.across: >-
  Dans {{ file }}, les colonnes « {{ first }} » à « {{ last }} » semblent correspondre chacune à {{ say('guess.across.' ~ across) }}.
guess.across.age: un âge
guess.across.year: une année
guess.column: Dans {{ file }}, « {{ column }} » semble être la colonne à utiliser, mais il y a aussi {{ others }}.
guess.plus_group: Dans {{ file }}, {{ num(age) }}+ semble désigner cet âge et tous les suivants.
guess.code: >-
  Dans {{ file }}, la valeur {{ codes }} sous « {{ column }} » ({{ say('fit.lines') }}) dépasse de loin toutes les autres, et semble
  signifier « inconnu ».
notice.guess_code: "{{ say('guess.code') }} Elle a été écartée."
guess.relative: >-
  Dans {{ file }}, les valeurs de « {{ column }} » ne sont pas entières, et semblent être des captures par unité d'effort ou des
  proportions.
guess.unaged: Dans {{ file }}, « {{ column }} » semble donner les individus de chaque longueur dont l'âge n'a pas été déterminé.
guess.total: Dans {{ file }}, « {{ column }} » semble donner tous les individus de chaque longueur, que leur âge ait été déterminé ou non.
guess.total_unused: "{{ say('guess.total') }}"
notice.guess_total_unused: "{{ say('guess.total') }} Ce total n'a pas été utilisé; la mortalité pourrait donc être très sous-estimée."
caution.guess_total_unused: >-
  Une colonne de totaux de la clé âge-longueur n'a pas été utilisée; la mortalité pourrait donc être très sous-estimée.
guess.repeats: >-
  Dans {{ file }}, « {{ column }} » se répète : les {{ num(rows) }} lignes semblent ne porter que sur {{ num(fish) }} individus.
notice.guess_repeats: >-
  {{ say('guess.repeats') }} Chaque ligne a été comptée comme un individu, ce qui biaiserait l'ajustement « {{ say('fit.name.' ~ fit) }} ».
caution.guess_repeats: Certains individus des données de terrain semblent avoir été comptés plusieurs fois.
guess.notation: >-
  Dans {{ file }}, les valeurs de « {{ column }} » ressemblent à des âges de saumons, où {{ example }} vaut {{ amount(years, 'year') }}.
notice.guess_notation: "{{ say('guess.notation') }} Elles ont été lues comme de simples nombres d'années."
caution.guess_notation: Les âges des données de terrain ont été lus comme des années, mais ressemblent à des âges de saumons.
notice.readings_unconfirmed: >-
  Le fichier de l'espèce contient des lectures de ses tableaux qui sont présumées et n'ont pas été vérifiées (lignes marquées
  CONFIRM : {{ num(count) }}).
alarm.readings_unconfirmed: "{{ say('notice.readings_unconfirmed') }}"
remedy.readings_unconfirmed: Vérifier chacune dans le tableau, puis supprimer sa marque.

notice.read_id: >-
  Dans {{ file }}, chacun des {{ num(fish) }} individus nommés sous « {{ column }} » a été compté une fois, sur {{ num(rows) }} lignes.
notice.read_skipped: L'ajustement « {{ say('fit.name.' ~ fit) }} » exclut une partie de {{ file }} ({{ say('fit.lines') }}).
notice.read_european: >-
  Dans {{ file }}, les âges en notation européenne ont été lus comme des âges totaux, soit les hivers en eau douce et en mer, plus un.
notice.read_gilbert_rich: >-
  Dans {{ file }}, les âges en notation de Gilbert-Rich ont été lus comme des âges totaux, donnés par leur premier chiffre.
notice.read_total_length: >-
  Dans {{ file }}, la longueur totale a été prise égale à {{ num(slope) }} fois « {{ column }} »{% if intercept %}, plus {{
  num(intercept) }}&nbsp;mm{% endif %}.
notice.read_one_species: Dans {{ file }}, l'espèce sous « {{ column }} » est {{ name }}.
notice.fit_qualified_length: >-
  Dans {{ file }}, « {{ text }} » laisse croire que les longueurs ne sont pas des longueurs totales, mais elles ont servi comme telles.
  Cela sous-estime l'habitat requis, et fausse toute relation ajustée à la longueur totale.
remedy.fit_qualified_length: Donner le rapport de la longueur totale à celles-ci, sous « to_total_length ».
notice.fit_qualified_weight: >-
  Dans {{ file }}, « {{ text }} » laisse croire que les poids ne sont pas des poids entiers. Ils ont servi comme tels.
notice.fit_qualified_eggs: >-
  Dans {{ file }}, « {{ text }} » laisse croire que certains dénombrements ne portent que sur une partie des œufs d'une femelle. Ils ont
  servi comme des dénombrements complets.
notice.fit_qualified_count: >-
  Dans {{ file }}, « {{ text }} » laisse croire que l'effort diffère selon les lignes, mais leurs captures ont été additionnées telles quelles.
caution.fit_qualified_count: La courbe des captures n'a pas été corrigée en fonction de l'effort.
remedy.fit_qualified_count: "Diviser chaque capture par son effort, et ajouter « relative: true »."
notice.fit_class_bounds: Dans {{ file }}, « {{ column }} » semble donner les bornes de classes de longueur, mais a servi de longueur.
remedy.fit_class_bounds: Donner les centres des classes.
notice.fit_quota_by_length: >-
  Dans {{ file }}, de nombreuses classes de longueur comptent exactement {{ num(count) }} individus, qui semblent donc choisis selon leur
  longueur. Si c'est le cas, la mortalité est très sous-estimée, et une courbe de croissance qui en est tirée est biaisée.
alarm.fit_quota_by_length: >-
  La courbe des captures semble reposer sur des individus choisis selon leur longueur, ce qui sous-estimerait beaucoup la mortalité.
remedy.fit_quota_by_length: "Ajouter ceux qui ont été mesurés sans que leur âge soit déterminé, avec « age_length_key: true »."
notice.fit_blocks_differ: >-
  Dans {{ file }}, les blocs des lignes {{ low }} et {{ high }} ont chacun leurs en-têtes et diffèrent, mais ont été réunis dans
  l'ajustement « {{ say('fit.name.' ~ fit) }} ».
caution.fit_blocks_differ: Les données de terrain réunissent des tableaux qui diffèrent.
remedy.fit_blocks_differ: "Pour en exclure un, ajouter « skip_lines: [{{ low }}] », ou l'autre."
notice.unread_columns: Dans {{ file }}, aucun ajustement n'utilise ces colonnes. Vérifier qu'aucune ne change le sens des autres. {{ text }}
notice.unread_notes: Dans {{ file }}, ce texte n'a pas été lu. Vérifier que les réglages y sont conformes. « {{ text }} »
notice.unread_sheets: Les feuilles de {{ file }} n'ont pas toutes été lues ({{ text }}). Vérifier ce que les autres disent des colonnes.
caution.fit_qualified_eggs: Les dénombrements d'œufs des données de terrain pourraient ne pas être ceux de femelles entières.
notice.fit_qualified_age: >-
  Dans {{ file }}, « {{ text }} » laisse croire qu'une ligne représente plusieurs individus, mais chacune a compté pour un seul.
caution.fit_qualified_age: Un facteur d'extrapolation des données de terrain n'a pas été utilisé.
remedy.fit_qualified_age: "Nommer cette colonne avec « count », ou écrire « count: none »."
notice.fit_only_males: Dans {{ file }}, « {{ column }} » compte des mâles et aucune femelle, alors que le modèle suit les femelles.
caution.fit_only_males: Certaines données de terrain ne portent que sur des mâles, alors que le modèle suit les femelles.
notice.fit_rows_copied: >-
  Dans {{ file }}, de nombreuses lignes sont des copies exactes d'autres lignes ({{ num(count) }} en tout), et chacune a été comptée.
remedy.fit_rows_copied: S'il ne s'agit pas d'individus différents, retirer les copies, ou nommer un « id ».
notice.fit_lengths_capped: >-
  Dans {{ file }}, {{ num(count) }} individus ont la plus grande longueur, soit {{ show(length, 'mm') }} mm. Si des individus plus longs
  ont été notés ainsi, l'ajustement est biaisé.
notice.fit_weights_capped: >-
  Dans {{ file }}, {{ num(count) }} individus ont le plus grand poids, soit {{ show(weight, 'g') }} g. Si des individus
  plus lourds ont été notés ainsi, l'ajustement est biaisé.
notice.fit_mostly_blank: >-
  Dans {{ file }}, « {{ column }} » est vide dans {{ num(count) }} lignes sur {{ num(rows) }}. Si une valeur vaut pour
  les cases vides qui la suivent, il faut les remplir.
notice.fit_struck_out: >-
  Dans {{ file }}, des lignes dont le texte est barré ont été utilisées comme les autres ({{ say('fit.lines') }}). Si
  elles ont été rejetées, il faut les supprimer.
notice.heading_says_more: >-
  Dans {{ file }}, l'en-tête « {{ column }} » a été lu sans tenir compte de « {{ text }} ». Vérifier que la colonne
  contient la simple mesure d'un poisson entier à sa capture; si oui, abréger l'en-tête.
notice.fit_age_zero_apart: >-
  La courbe des captures commence par de nombreux individus d'âge zéro, suivis de peu d'individus de l'âge suivant. Si zéro signifie
  « âge non déterminé », la mortalité est fausse.
remedy.fit_age_zero_apart: L'inscrire sous « missing », ou choisir les âges à ajuster avec « ages ».
notice.fit_age_zero_large: >-
  Dans {{ file }}, certains individus d'âge zéro sont plus longs que tous ceux de l'âge suivant (lignes : {{ lines }}). Zéro pourrait
  signifier « âge non déterminé ».
caution.fit_age_zero_large: Un âge de zéro dans les données de terrain pourrait signifier « non déterminé », ce qui fausserait les ajustements.
remedy.fit_age_zero_large: Si c'est le cas, l'inscrire sous « missing ».
notice.fit_maturity_blank: >-
  Les {{ num(count) }} individus dont la maturité n'est pas indiquée diffèrent des autres par leur âge, et ont été écartés. Si une case
  vide signifie « immature », l'ogive est trop précoce.
notice.fit_ogive_misfits: >-
  L'ogive ne suit pas les proportions d'individus matures à chaque âge. Certains pourraient être comptés à tort comme immatures.
remedy.fit_ogive_misfits: Chercher un code signifiant « non examiné », ou des adultes au repos.
notice.fit_groups_unlike: >-
  Dans {{ file }}, les groupes de « {{ column }} » ont été réunis dans l'ajustement « {{ say('fit.name.' ~ fit) }} », mais
  « {{ high }} » et « {{ low }} » donneraient des ajustements très différents.
caution.fit_groups_unlike: "{{ say('caution.fit_groups_differ') }}"
remedy.fit_groups_unlike: >-
  S'il s'agit d'engins, d'espèces ou de méthodes de lecture d'âge, en choisir un avec « where »; pour voir chacun,
  ajouter « by ». S'ils désignent un sous-échantillon, il faut en extrapoler les effectifs.
notice.fit_groups_differ: >-
  Dans {{ file }}, les groupes de « {{ column }} » ont été réunis dans l'ajustement « {{ say('fit.name.' ~ fit) }} », mais
  « {{ high }} » dépasse « {{ low }} » de {{ rough(share, 'share') }}.
caution.fit_groups_differ: Les données de terrain réunissent des groupes qui diffèrent, sous « {{ column }} ».
remedy.fit_groups_differ: >-
  S'il s'agit de sexes, d'espèces ou d'unités, en choisir un avec « where »; pour voir chacun, ajouter « by ». Si la
  colonne donne un nombre de poissons ou l'âge réel, l'ajustement en a besoin.
notice.fit_sexes_differ_maturity: >-
  Les sexes diffèrent par leur maturité, mais ont été réunis : la moitié des individus sont matures à l'âge {{
  show(first_value, 'years') }} pour « {{ first }} » et {{ show(second_value, 'years') }} pour « {{ second }} ». Le modèle suit les
  femelles; {{ say('fit.choose_sex') }}
caution.fit_sexes_differ_maturity: L'ogive de maturité réunit des sexes qui diffèrent, alors que le modèle suit les femelles.
notice.fit_rows_doubtful: >-
  Dans {{ file }}, certaines lignes s'écartent beaucoup de l'ajustement « {{ say('fit.name.' ~ fit) }} » des autres ({{
  say('fit.lines') }}). Elles le modifient à peine, et sont conservées.

# Ajustements qu'aucun poisson ne pourrait présenter.
caution.impossible: "{{ say('notice.impossible_' ~ kind) }}"
notice.impossible_rows: >-
  Dans {{ file }}, l'ajustement « {{ say('fit.name.' ~ fit) }} » est faussé par des lignes très éloignées des autres ({{
  say('fit.lines') }}). {% if value %}Son paramètre « {{ say('fit.parameter.' ~ parameter) }} » vaut {{ show(value) }} avec elles, et
  {{ show(without) }} sans elles.{% endif %}
caution.impossible_rows: L'ajustement « {{ say('fit.name.' ~ fit) }} » est faussé par des lignes très éloignées des autres.
remedy.impossible_rows: >-
  Chercher une autre unité, une erreur de saisie ou un code à inscrire sous « missing ».{% if all_named %} Pour les exclure, ajouter
  « skip_lines: [{{ lines }}] ».{% endif %}
notice.impossible_scatter: >-
  Les lignes s'écartent de l'ajustement « {{ say('fit.name.' ~ fit) }} » d'un facteur {{ rough(factor, 'number') }}, bien plus que les
  individus d'une même population.
remedy.impossible_scatter: Chercher deux unités, ou deux espèces, dans une même colonne.
notice.impossible_growth_start: L'ajustement de la croissance ne donne aucune longueur avant l'âge {{ show(t0, 'years') }}.
remedy.impossible_growth_start: Vérifier si les âges sont écrits dans une notation propre aux saumons, ou ajouter de jeunes individus.
notice.impossible_slope: >-
  L'ajustement « {{ say('fit.name.' ~ fit) }} » a une pente de {{ show(slope) }}, alors qu'elle va de {{ num(low) }} à {{ num(high) }}
  chez les poissons.
remedy.impossible_slope: Chercher des lignes dans une autre unité, des colonnes interverties ou une gamme de tailles trop étroite.
notice.impossible_weight: >-
  Les longueurs et les poids donnent un coefficient de condition de {{ show(condition) }}, alors qu'il est d'ordinaire voisin de 1.
remedy.impossible_weight: Vérifier length_unit et weight_unit.
notice.impossible_eggs: >-
  Une femelle typique de l'ajustement de la fécondité a {{ rough(eggs) }} œufs pour {{ show(length, 'mm') }} mm, ce qui est
  incompatible avec sa taille.
remedy.impossible_eggs: Vérifier length_unit et eggs_unit, et que la colonne compte tous les œufs d'une femelle.
notice.impossible_growth: >-
  L'ajustement de la croissance donne <i>k</i> = {{ show(k) }}, de sorte que la croissance serait presque terminée à l'âge {{
  rough(years, 'years') }}. Cela est incompatible avec la longévité ou l'âge à la maturité.
remedy.impossible_growth: Vérifier ces deux valeurs, l'unité des âges, et s'ils sont écrits dans une notation propre aux saumons.
notice.impossible_mortality: >-
  La courbe des captures donne une mortalité de {{ show(z) }} par année, ce qui est incompatible avec une longévité de {{
  amount(longevity, 'year') }}.
remedy.impossible_mortality: Vérifier la longévité, les âges ajustés, et le nombre d'individus que représente chaque ligne.
notice.impossible_maturity: >-
  Aucun individu de l'ajustement « {{ say('fit.name.' ~ fit) }} » n'atteint l'âge de la maturité : l'âge le plus élevé est {{
  show(oldest, 'years') }}, contre {{ show(maturity, 'years') }}.
remedy.impossible_maturity: Vérifier l'âge à la maturité et la colonne des âges, ou ajouter des adultes.
notice.impossible_ogive: >-
  Selon l'ogive, la moitié des individus sont matures à l'âge {{ show(age, 'years') }}, ce qui est incompatible avec une longévité de
  {{ amount(longevity, 'year') }}.
remedy.impossible_ogive: Vérifier quels codes signifient « mature ».
notice.impossible_size: >-
  L'ajustement de la croissance donne une longueur asymptotique de {{ show(linf, 'mm') }} mm, qui n'est pas celle d'un poisson
  atteignant l'âge {{ show(oldest, 'years') }}.
remedy.impossible_size: Vérifier length_unit et age_unit.
notice.impossible_size_for_weight: >-
  L'ajustement de la croissance donne une longueur asymptotique de {{ show(linf, 'mm') }} mm, ce qui est incompatible avec un poids
  adulte de {{ num(weight) }} g.
remedy.impossible_size_for_weight: Vérifier length_unit et adult_weight_g.
notice.impossible_lengths: >-
  Les plus grands individus mesurent environ {{ rough(length, 'mm') }} mm dans l'ajustement « {{ say('fit.name.' ~ fit) }} », mais
  {{ rough(theirs, 'mm') }} mm dans {{ say('fit.place.stated' if other == 'stated' else 'fit.place.fit') }}.
fit.place.stated: le fichier de l'espèce
fit.place.fit: l'ajustement « {{ say('fit.name.' ~ other) }} »
remedy.impossible_lengths: Vérifier le length_unit de chacun.

methods.fit.maturity: >-
  La proportion d'individus matures a été ajustée en fonction de l'âge par régression logistique. L'incertitude de cette ogive n'est
  pas comprise dans les intervalles de l'avis.
methods.fit.relative: Comme les captures ne sont pas des nombres d'individus, chaque âge a reçu le même poids.
methods.yearly_matrices: >-
  La matrice centrale est la moyenne de {{ n('ensemble.members') }} matrices, une par année observée. Chaque année simulée est l'une
  d'elles, tirée au hasard, ce qui conserve les corrélations entre ses indices vitaux. Leur dispersion comprend l'erreur
  d'échantillonnage, et exclut toute année pire que celles observées.
results.fit.maturity: >-
  La moitié des individus sont matures à l'âge {{ n('fit.maturity.age_50') }}, et 95 % à l'âge {{ n('fit.maturity.age_95') }}.
fit.name.maturity: maturité
fit.parameter.age_50: âge à 50 % (ans)
fit.parameter.age_95: âge à 95 % (ans)
axis.share_mature: Matures
axis.residual: Résidu
legend.doubtful: valeurs douteuses
column.over_years: sur les années
equation.power_law: >-
  Le poids égale {{ num(spec.life_history.length_weight.a) }} fois la longueur à la puissance {{ num(spec.life_history.length_weight.b) }}.
