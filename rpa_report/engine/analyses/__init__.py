"""The questions of an assessment, in the order of `sequence`. Only these know result names."""
