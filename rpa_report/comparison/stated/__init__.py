"""What a publication prints, as published.yaml states it."""
