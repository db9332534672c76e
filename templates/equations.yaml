# Numbered equations, in TeX. Each one's spoken form is the wording `equation.NAME`.
growth: 'L_t = L_\infty \left(1 - e^{-k(t - t_0)}\right)'
location: >-
  {% for symbol, line in [('L_\\infty', rule.linf_mm), ('L_{' ~ rule.reference_age ~ '}', rule.reference_length_mm)] -%}
  {{ symbol }} = {{ tex(line.intercept) }}
  {%- for key, name in [('latitude', 'LAT'), ('longitude_west', 'LON')] if line[key] %}
  {{ '+' if line[key] > 0 else '-' }} {{ tex(line[key]|abs) }}\,\mathrm{ {{- name -}} }
  {%- endfor %}{{ ',\\quad ' if loop.first }}{% endfor %}
length_weight: >-
  {% set fit = spec.life_history.length_weight %}{% set log = '\\ln' if fit.log == 'natural' else '\\log_{10}' -%}
  {{ log }} W = {{ tex(fit.intercept) }} + {{ tex(fit.slope) }}\,{{ log }} L
power_law: 'W = {{ tex(spec.life_history.length_weight.a) }}\,L^{ {{ tex(spec.life_history.length_weight.b) }} }'
fertility: 'f = \frac{m\,c\,\phi}{\xi}'
lorenzen: 'M_t = \frac{m_0}{L_t},\quad s_t = \left(\frac{L_t\,e^{-k}}{L_{t+1}}\right)^{m_0/(k L_\infty)}'
lorenzen_catch: '\ln C_t = \alpha + \beta\,(\ln L_t + k t),\quad m_0 = -k L_\infty \beta'
projection: '\mathbf{n}_{t+1} = \mathbf{A}\,\mathbf{n}_t'
transitions: 'P_j = s_j (1 - \gamma_j),\quad G_j = s_j \gamma_j,\quad \gamma_j = \frac{1}{T_j}'
fecundity_by_stage: "F_j = f_{ {{- 'j-1' if offset else 'j' -}} } P_j + f_{ {{- 'j' if offset else 'j+1' -}} } G_j"
fecundity_by_age: "F_j = f_{ {{- 'j' if offset else 'j+1' -}} } G_j"
fecundity_stage_left: "F_j = f_{ {{- 'j-1' if offset else 'j' -}} } s_j"
fecundity_pre_breeding: "F_j = f_{ {{- 'j-1' if offset else 'j' -}} } s_1"
geometric_mean: '\Lambda = \left(\lambda_{\mathrm{des}} \cdot \lambda_{\mathrm{max}} \cdot 1\right)^{1/3}'
maximum_growth: '\lambda_{\mathrm{max}} = \exp\left({{ tex(2.64) }}\,W^{ {{- tex(-0.35) -}} }\right)'
elasticity: '\varepsilon_v = \frac{v}{\lambda} \sum_{i,j} \frac{\partial \lambda}{\partial a_{ij}} \frac{\partial a_{ij}}{\partial v}'
harm: '\tau_v = \frac{1}{\varepsilon_v} \cdot \frac{1 - \lambda}{\lambda}'
effort: '\psi_v = \frac{1}{\varepsilon_v} \cdot \frac{\lambda_{\mathrm{T}} - \lambda}{\lambda}'
harm_and_effort: >-
  \tau_v = \frac{1}{\varepsilon_v} \cdot \frac{1 - \lambda}{\lambda},\quad
  \psi_v = \frac{1}{\varepsilon_v} \cdot \frac{\lambda_{\mathrm{T}} - \lambda}{\lambda}
power_curve: 'P(N) = a\,N^{-b}'
threshold: >-
  \mathrm{ {{- say('mvp') -}} } \approx {{ tex_of(n('mvp_by_threshold.slope')) }}\,Q
  {{ '+' if v('mvp_by_threshold.intercept') >= 0 else '-' }} {{ tex_of(size('mvp_by_threshold.intercept')) }}
  \quad\text{ {{- say('or') -}} }\quad
  \mathrm{ {{- say('mvp') -}} } \approx {{ tex_of(n('mvp_by_threshold.scale')) }}\,Q^{ {{- tex_of(n('mvp_by_threshold.exponent')) -}} }
allometric_mvp: >-
  \ln \mathrm{ {{- say('mvp') -}} } = {{ tex(spec.viability.allometry.intercept) }}
  - {{ tex(spec.viability.allometry.slope|abs) }}\,\ln \lambda_{\mathrm{max}}
spawning_females: 'S = \frac{\phi\,\mathrm{ {{- say("mvp") -}} }}{n} \sum_{i=1}^{n} \frac{1}{\xi_i}'
populations: 'R_n = \left(1 - P_s + P_s P_e\right)^n'
mapv: '\mathrm{ {{- say("mapv") -}} } = \sum_j N_j\,\mathrm{ {{- say("api") -}} }_j'
api_river: '\mathrm{ {{- say("api") -}} }_{\text{ {{- say("habitat.river") -}} }} = e^{ {{- tex(-13.28) -}} }\,L^{ {{- tex(2.904) -}} }'
api_lake: '\mathrm{ {{- say("api") -}} }_{\text{ {{- say("habitat.lake") -}} }} = e^{ {{- tex(-10.37) -}} }\,L^{ {{- tex(2.58) -}} }'
density: '\log_{10} D = {{ tex(5.6) }} - {{ tex(0.91) }}\,\log_{10} h'
home_range: '\ln H = {{ tex(-2.907) }} + {{ tex(1.651) }}\,\ln L + {{ tex(3.137) }}\,I'
limitation: 'h_u = \min\left(1,\ \frac{A_u}{a_u}\right)'
lower_growth: >-
  \lambda_{\mathrm{max}} = e^{r},\quad \log_{10} \frac{r}{2} = {{ tex(0.12315) }} - {{ tex(0.34763) }}\,x - {{ tex(2.009) }}\,\sigma
lower_growth_spread: >-
  \sigma^2 = {{ tex(0.19889) }}^2 + {{ tex(0.010183) }} - {{ tex(0.010134) }}\,x + {{ tex(0.0038975) }}\,x^2,\quad x = \log_{10} W
transitions_weighted: >-
  P_j = s_j (1 - \gamma_j),\quad G_j = s_j \gamma_j,\quad \gamma_j = \frac{s_j^{T_j - 1} (1 - s_j)}{1 - s_j^{T_j}}
transitions_exact: 'P_j = s_j (1 - \gamma_j),\quad G_j = s_j \gamma_j'
beverton_holt: 's = \frac{s_{\mathrm{max}}}{1 + b N / K}'
ricker: 's = s_{\mathrm{max}}\,e^{-b N / K}'
ceiling: '\mathbf{n}^{\prime} = \mathbf{n} \min\left(1,\ \frac{K}{A}\right)'
allee: 'f^{\prime} = f\,\frac{A^2}{a^2 + A^2}'
catastrophe_loss: >-
  \ell = {{ tex(0.5) }} + {{ tex(0.5) }}\,B,\quad B \sim \mathrm{ {{- say('shape.beta') -}} }({{ tex(0.762) }}{{ ';' if language == 'fr' else ',' }}\ {{ tex(1.5) }})
with_catastrophes: '\ln \lambda_{\mathrm{net}} = {{ "(1 - p)" if spec.viability.catastrophe.replaces_year }} \ln \lambda_s + p\,\overline{\ln (1 - \ell)}'
logistic: '\ln \frac{P}{1 - P} = \alpha + \beta \ln N'
transfers: 'n_j^{\prime} = n_j + \rho\,S_j - R_j'
