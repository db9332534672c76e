# Settings given for one run with --set, shown in the terminal and among the draft's cautions.
notice.setting: >-
  Pour ce calcul, le paramètre <code>{{ key }}</code> a été fixé à <code>{{ value }}</code>;
  {% if was %}le fichier de l'espèce indique <code>{{ was }}</code>{% else %}le fichier de l'espèce ne le précise pas{% endif %}.
notice.setting_removed: >-
  Pour ce calcul, le paramètre <code>{{ key }}</code> a été retiré; le fichier de l'espèce indique
  <code>{{ was }}</code>.
notice.setting_overridden: >-
  La modification de <code>{{ key }}</code> ne s'applique pas là où le fichier de l'espèce y substitue une
  autre valeur : <code>{{ places }}</code>.
