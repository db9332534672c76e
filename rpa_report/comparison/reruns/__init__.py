"""Further runs of the engine, on rounded, corrected or published inputs, and how they are read."""
