# The comments that `make-report refresh` leaves in a Word draft.
refresh.changed: "Selon les nouveaux résultats, ce passage se lirait ainsi :"
refresh.changed_nearby: "Une phrase type qui figurait près d'ici a été supprimée ou récrite. Selon les nouveaux résultats, elle se lirait ainsi :"
refresh.absent: Selon les nouveaux résultats, ce passage serait omis.
refresh.added: "Selon les nouveaux résultats, le texte suivant s'ajouterait après ce passage :"
refresh.withdrawn: "Selon les nouveaux résultats, ce texte, proposé dans un commentaire antérieur, ne s'applique plus :"
refresh.restored: Selon les nouveaux résultats, ce passage est de nouveau exact. Ne tenez pas compte du commentaire antérieur.
refresh.typed_over: Cette valeur a été modifiée à la main et n'a donc pas été mise à jour. La valeur calculée est maintenant {{ value }}.
refresh.no_value: Le nouveau calcul ne donne aucune valeur pour ce résultat ({{ name }}); le chiffre indiqué est donc périmé.
refresh.table_reordered: "Les chiffres sont à jour, mais l'ordre des lignes ou des colonnes a changé. Les lignes seraient maintenant : {{ order }}."
refresh.table_replaced: Les lignes, les colonnes ou les en-têtes de ce tableau ont changé; il est donc remplacé en entier.
refresh.table_offered: >-
  Les lignes, les colonnes ou les en-têtes de ce tableau ont changé. Comme il contient vos modifications, il est
  conservé, et le nouveau tableau est inséré dessous. Les cellules absentes du nouveau tableau sont périmées.
refresh.equation_replaced: >-
  Cette équation a changé. LibreOffice ne suit pas les modifications des équations et affiche les deux versions :
  supprimez alors la première.
refresh.equation_edited: >-
  Cette équation a changé, mais elle a été modifiée ici et reste donc telle quelle. Copiez-la d'une nouvelle ébauche.
refresh.lost.table: Selon les nouveaux résultats, ce tableau serait omis. Ses chiffres sont périmés.
refresh.lost.figure: Selon les nouveaux résultats, cette figure serait omise. Elle est périmée.
refresh.lost.equation: Selon les nouveaux résultats, cette équation serait omise.
refresh.gained: Cet élément est nouveau dans le rapport. Après l'avoir accepté, mettez à jour la numérotation (Ctrl+A, puis F9).
