"""The compiled simulator. `year` is the model; the other modules serve it or read its records.

Each innermost loop runs across trajectories, with no call that is not `inlined`, so that it
compiles to vector instructions. Constants are `f32`, since a plain 1.0 would widen a whole loop
to double precision. `python -m benchmarks.kernel` shows whether a change has kept the speed.
"""
