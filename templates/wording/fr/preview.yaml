# What make-report preview shows around the draft, as plain text.
preview.headlines: Principaux résultats
preview.was: auparavant
preview.none: sans valeur
preview.noise: dans la marge d’erreur
preview.busy: Mise à jour…
preview.stopped: L’aperçu est arrêté; cette page ne suit plus les fichiers.
preview.failed: L’ébauche n’a pas pu être mise à jour. Celle qui est affichée est la dernière version valide.
preview.no_draft: L’ébauche ne peut pas encore être produite. Elle s’affichera une fois la correction enregistrée.
preview.unlisted: "Autres problèmes, énumérés dans le terminal\u00a0:"
