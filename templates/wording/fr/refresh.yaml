# The comments that `make-report refresh` leaves in a Word draft.
refresh.opening: "Cette ébauche a été actualisée. Voici ce qui a changé dans l'avis :"
refresh.opening.same: Cette ébauche a été actualisée. Les principaux chiffres de l'avis sont inchangés.
refresh.opening.then: >-
  Relisez vos propres conclusions : seuls les anciens chiffres ont été cherchés dans votre texte, et les plus courts
  peuvent avoir échappé. Tout autre commentaire signale un point qu'il vous reste à régler. Après avoir accepté les
  modifications, mettez à jour les champs (Ctrl+A, puis F9) et vérifiez les numéros de tableau ou de figure que vous
  avez tapés.
refresh.moved: "{{ title }} : {{ was }} → {{ now }}"
refresh.no_figure: aucune valeur
refresh.outdated: Ce commentaire ne s'applique plus.
refresh.changed: "Ce passage ayant été modifié, il n'a pas été récrit. Selon les nouveaux résultats, il se lirait ainsi :"
refresh.changed_nearby: "Une phrase type qui figurait près d'ici a été supprimée ou récrite. Selon les nouveaux résultats, elle se lirait ainsi :"
refresh.absent: Selon les nouveaux résultats, ce passage serait omis.
refresh.typed_over: Cette valeur a été modifiée à la main et n'a donc pas été mise à jour. La valeur calculée est maintenant {{ value }}.
refresh.no_value: Le nouveau calcul ne donne aucune valeur pour ce résultat ({{ name }}); le chiffre indiqué est donc périmé.
refresh.stale: Ce passage est peut-être périmé, et n'a pas été mis à jour.
refresh.stale.pending: >-
  Ce passage est périmé, mais il fait partie d'une modification suivie par une autre personne. Acceptez ou refusez
  celle-ci, puis actualisez de nouveau l'ébauche.
refresh.stale.deleted: Si ce texte supprimé ou déplacé est rétabli, il sera périmé. Actualisez alors de nouveau l'ébauche.
refresh.stale.now: "{{ was }} était la valeur de {{ name }}, qui est maintenant {{ now }}."
refresh.stale.gone: "{{ was }} était la valeur de {{ name }}, que le rapport ne donne plus."
refresh.setting: ce paramètre
refresh.dead_reference: Ce renvoi vise un tableau ou une figure qui n'est plus dans le document.
refresh.table_reordered: "Les chiffres sont à jour, mais l'ordre des lignes ou des colonnes a changé. Les lignes seraient maintenant : {{ order }}."
refresh.table_offered: >-
  Les lignes, les colonnes ou les en-têtes de ce tableau ont changé. Comme il contient vos modifications, il est
  conservé, et le nouveau tableau est inséré dessous. Les cellules absentes du nouveau tableau sont périmées.
refresh.figure_pending: >-
  Cette figure est périmée, mais elle fait partie d'une modification suivie par une autre personne. Acceptez ou refusez
  celle-ci, puis actualisez de nouveau l'ébauche.
refresh.equation_replaced: >-
  Des équations ont changé, et LibreOffice en omet les parties modifiées. Si vous l'utilisez, enregistrez-y l'ébauche
  et actualisez-la de nouveau pour les rétablir.
refresh.equation_untracked: Des équations ont été mises à jour sans suivi, car LibreOffice ne peut pas suivre ces modifications.
refresh.equation_edited: >-
  Cette équation a changé, mais elle a été modifiée ici et reste donc telle quelle. Copiez-la d'une nouvelle ébauche.
refresh.lost.table: Selon les nouveaux résultats, ce tableau serait omis. Ses chiffres sont périmés.
refresh.lost.figure: Selon les nouveaux résultats, cette figure serait omise. Elle est périmée.
refresh.lost.equation: Selon les nouveaux résultats, cette équation serait omise.
